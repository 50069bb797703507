import type { Certificates } from './certificates';
import { freePorts } from './loopback';

export const MAILBOX_OWNER = 65534;

/** Each listener's settings beyond main.cf, where STARTTLS and AUTH are both required. */
const LISTENERS = {
  starttls: '',
  implicit: '-o smtpd_tls_wrappermode=yes',
  plain: '-o smtpd_tls_security_level=none',
  /** Takes a client certificate from the CA in place of AUTH, and little at a time. */
  certificate:
    '-o smtpd_tls_req_ccert=yes -o smtpd_sasl_auth_enable=no -o smtpd_relay_restrictions=permit_tls_all_clientcerts,reject -o message_size_limit=100000',
};

export type Ports = Readonly<Record<keyof typeof LISTENERS, number>>;

export async function choosePorts(): Promise<Ports> {
  const names = Object.keys(LISTENERS);
  const ports = await freePorts(names.length);
  return Object.fromEntries(names.map((name, index) => [name, ports[index]])) as Ports;
}

export function mainConfig(folder: string, { caFile, certFile, keyFile }: Certificates): string {
  return `compatibility_level = 3.6
queue_directory = ${folder}/queue
data_directory = ${folder}/data
maillog_file = ${folder}/postfix.log
maillog_file_prefixes = ${folder}
myhostname = postfix.test
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
mydestination =
alias_maps =
local_header_rewrite_clients =
smtpd_peername_lookup = no
default_transport = error:nothing leaves this machine
virtual_mailbox_domains = static:all
virtual_mailbox_base = ${folder}/mail
virtual_mailbox_maps = static:inbox/
virtual_uid_maps = static:${MAILBOX_OWNER}
virtual_gid_maps = static:${MAILBOX_OWNER}
smtpd_tls_security_level = encrypt
smtpd_tls_cert_file = ${certFile}
smtpd_tls_key_file = ${keyFile}
smtpd_tls_CAfile = ${caFile}
smtpd_tls_received_header = yes
smtpd_sasl_auth_enable = yes
smtpd_sasl_type = dovecot
smtpd_sasl_path = ${folder}/auth
smtpd_relay_restrictions = permit_sasl_authenticated, reject
smtpd_recipient_restrictions = check_recipient_access inline:{nobody@example.org=REJECT}
`;
}

export function masterConfig(ports: Ports): string {
  const listeners = Object.entries(LISTENERS).map(
    ([name, settings]) =>
      `127.0.0.1:${ports[name as keyof Ports]} inet n - n - - smtpd ${settings}`,
  );
  return `${listeners.join('\n')}
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
tlsmgr unix - - n 1000? 1 tlsmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
trace unix - - n - 0 bounce
proxymap unix - - n - - proxymap
error unix - - n - - error
retry unix - - n - - error
virtual unix - n n - - virtual
anvil unix - - n - 1 anvil
postlog unix-dgram n - n - 1 postlogd
`;
}

export function dovecotConfig(folder: string): string {
  return `base_dir = ${folder}/dovecot
state_dir = ${folder}/dovecot-state
log_path = ${folder}/dovecot.log
protocols = none
ssl = no
auth_mechanisms = plain login cram-md5
auth_failure_delay = 0
passdb {
  driver = passwd-file
  args = ${folder}/users
}
service auth {
  unix_listener ${folder}/auth {
    mode = 0666
  }
}
`;
}
