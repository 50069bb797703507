export function report(step: string, text: string): void {
  console.log(`${step.padEnd(11)}${text}`);
}
