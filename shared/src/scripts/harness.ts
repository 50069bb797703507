/**
 * Runs inside QuickJS before the script. It is a convenience and no guard: a script can replace any
 * of it, so whatever comes out is checked again outside.
 */
export const HARNESS = `(() => {
  const { parse, stringify } = JSON;
  const report = { notices: [], log: [] };
  const show = (value) => (typeof value === 'string' ? value : stringify(value));
  const named = (name) => (header) => header.name.toLowerCase() === String(name).toLowerCase();
  const methods = {
    get(name) {
      return this.headers.filter(named(name)).map(({ value }) => value).join(', ');
    },
    set(name, value) {
      const index = this.headers.findIndex(named(name));
      const header = { name: index < 0 ? name : this.headers[index].name, value };
      this.remove(name);
      this.headers.splice(index < 0 ? this.headers.length : index, 0, header);
    },
    remove(name) {
      this.headers = this.headers.filter((header) => !named(name)(header));
    },
  };
  const message = (data) => data && Object.assign(Object.create(methods), data);
  const log = (...values) => {
    if (report.log.length < 100) report.log.push(values.map(show).join(' '));
  };
  globalThis.console = { log, info: log, warn: log, error: log };
  globalThis.notify = (text) => void report.notices.push(String(text));
  globalThis.refuse = (reason = '') => {
    report.refusal = String(reason);
    throw report;
  };

  const settled = (value) => {
    if (value instanceof Promise) throw new TypeError('An async function cannot be used here');
    return value;
  };
  function run(call, hooks, commands) {
    const names = Object.keys(commands ?? {});
    if (call.kind === 'list') {
      report.value = [...Object.keys(hooks).filter((name) => hooks[name]), ...names.map((name) => 'cmd:' + name)];
    } else if (call.kind === 'command') {
      const name = names.find((each) => each.toLowerCase() === call.name.toLowerCase());
      if (name !== undefined) report.value = settled(commands[name](...call.args)) ?? '';
    } else if (hooks[call.hook]) {
      const draft = message(call.draft);
      const returned = settled(hooks[call.hook](draft, message(call.original)));
      if (returned === false && call.hook === 'beforeSending') report.refusal = '';
      else report.value = returned === true ? draft : (returned ?? draft);
    }
  }
  globalThis.runForSealwax = (json, hooks, commands) => {
    try {
      run(parse(json), hooks, commands);
    } catch (error) {
      if (error !== report) throw error;
    }
    return stringify(report);
  };
})()`;
