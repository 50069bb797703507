/** The shape of a path (RFC 5321 section 4.1.2). Whether the mailbox is valid is the server's call. */
const MAILBOX = /^(?:[^ "(),:;@[\\\]]+|"(?:[^"\\]|\\.)*")@(?:[^ "(),:;@[\\\]]+|\[[\w.:-]+\])$/u;
const NEVER_IN_A_COMMAND = /[\p{Cc}<>]|^\s|\s$/u;

/** Whether the address can stand in MAIL FROM or RCPT TO. */
export function isPath(address: string): boolean {
  return !NEVER_IN_A_COMMAND.test(address) && MAILBOX.test(address);
}
