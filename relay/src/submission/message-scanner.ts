import { isAscii } from 'node:buffer';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import { Refusal } from './answer';

const CR = 13;
const LF = 10;
/** RFC 5322 section 4.5 allows white space before the colon. */
const FIELD_NAME = /^([!-9;-~]+)[ \t]*:/;
const ORIGIN_FIELD = /^(?:from|sender|resent-.*)$/i;

/** A From, Sender or Resent-* field. */
export interface OriginField {
  readonly name: string;
  /** Unfolded, with one character for each byte. */
  value: string;
  /** How many fields of any kind stand before it. */
  readonly position: number;
}

/** Checks a message as it streams by. A refusal names a line by number and never quotes it. */
export class MessageScanner {
  inHeader = true;
  size = 0;
  /** The first header field with bytes outside ASCII, which needs SMTPUTF8 (RFC 6532). */
  utf8Field: string | null = null;
  eightBit = false;
  readonly originFields: OriginField[] = [];
  private fields = 0;
  private line = 1;
  private lineBytes = 0;
  private afterCr = false;
  private headerLine: number[] = [];
  private headerBytes = 0;
  private field: string | null = null;
  private hasFrom = false;

  scan(chunk: Buffer): void {
    this.size += chunk.length;
    this.eightBit ||= !isAscii(chunk);
    const hasNul = chunk.includes(0);
    for (let index = 0; index < chunk.length; index++) {
      if (!this.inHeader && this.lineBytes === 0 && !this.afterCr && !hasNul) {
        index = this.passGoodLines(chunk, index);
        if (index === chunk.length) return;
      }
      const byte = chunk[index] as number;
      if (this.afterCr) {
        if (byte !== LF) throw this.fault('has a bare CR; lines must end in CRLF');
        this.endLine();
      } else if (byte === CR) this.afterCr = true;
      else if (byte === LF) throw this.fault('has a bare LF; lines must end in CRLF');
      else if (byte === 0) throw this.fault('has a NUL byte');
      else if (++this.lineBytes > LIMITS.lineBytes) {
        throw this.fault(`is longer than the limit of ${LIMITS.lineBytes} bytes`);
      } else if (this.inHeader) this.headerLine.push(byte);
    }
  }

  end(): void {
    if (this.afterCr) throw this.fault('has a bare CR; lines must end in CRLF');
    if (this.lineBytes > 0) this.endLine();
    if (this.inHeader) this.endHeader();
  }

  /** Nearly every line is good, and a native search shows that far sooner than a loop. */
  private passGoodLines(chunk: Buffer, start: number): number {
    for (let from = start; ; this.line++) {
      const end = chunk.indexOf(CR, from);
      const isGood = end !== -1 && end - from <= LIMITS.lineBytes;
      if (!isGood || chunk.indexOf(LF, from) !== end + 1) return from;
      from = end + 2;
    }
  }

  private endLine(): void {
    if (this.inHeader && this.lineBytes === 0) this.endHeader();
    else if (this.inHeader) this.checkHeaderLine(Buffer.from(this.headerLine.splice(0)));
    this.line++;
    this.lineBytes = 0;
    this.afterCr = false;
  }

  private endHeader(): void {
    if (!this.hasFrom) throw new Refusal(400, 'The message has no From header.');
    this.inHeader = false;
  }

  private checkHeaderLine(bytes: Buffer): void {
    this.headerBytes += bytes.length + 2;
    if (this.headerBytes > LIMITS.headerBytes) {
      throw new Refusal(
        413,
        `The message's headers are over the limit of ${LIMITS.headerBytes / 1024} KB.`,
      );
    }
    const text = bytes.toString('latin1');
    if (!this.field || !/^[ \t]/.test(text)) this.startField(text);
    else this.continueField(text);
    if (!isAscii(bytes)) this.utf8Field ??= this.field;
  }

  private continueField(text: string): void {
    const last = this.originFields.at(-1);
    if (last?.position === this.fields - 1) last.value += text;
  }

  private startField(text: string): void {
    const field = FIELD_NAME.exec(text)?.[1];
    if (!field) throw this.fault('is not a header, and no empty line comes before it');
    this.field = field;
    const position = this.fields++;
    if (ORIGIN_FIELD.test(field)) {
      this.originFields.push({ name: field, value: text.slice(text.indexOf(':') + 1), position });
    }
    if (/^(?:resent-)?bcc$/i.test(field)) {
      throw new Refusal(
        400,
        `The message has a ${field} header, which would show the hidden recipients.`,
      );
    }
    if (field.toLowerCase() !== 'from') return;
    if (this.hasFrom) throw new Refusal(400, 'The message has more than one From header.');
    this.hasFrom = true;
  }

  private fault(problem: string): Refusal {
    return new Refusal(400, `Line ${this.line} of the message ${problem}.`);
  }
}
