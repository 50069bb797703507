export interface Curve {
  readonly namedCurve: string;
  /** Of a coordinate, in bytes. */
  readonly size: number;
}

/** By object identifier (RFC 5480 section 2.1.1.1). */
export const CURVES: Record<string, Curve> = {
  '1.2.840.10045.3.1.7': { namedCurve: 'P-256', size: 32 },
  '1.3.132.0.34': { namedCurve: 'P-384', size: 48 },
  '1.3.132.0.35': { namedCurve: 'P-521', size: 66 },
};
