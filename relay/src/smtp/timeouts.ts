/** In seconds. From `greeting` to `dot` they are those of RFC 5321 section 4.5.3.2. */
export const TIMEOUTS = {
  connect: 60,
  greeting: 300,
  command: 300,
  data: 120,
  block: 180,
  dot: 600,
  /** How long a connection is kept for its user's next message. */
  idle: 5,
};

export type Timeouts = Readonly<typeof TIMEOUTS>;

/** For a person who is waiting, when no mail is at stake. */
export const IMPATIENT: Partial<Timeouts> = { connect: 15, greeting: 20, command: 30 };
