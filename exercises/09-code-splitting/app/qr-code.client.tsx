'use client';

// #region task 4
// TODO 09.4: Export QRCodeCanvas from the qrcode.react package as QrCode, in place of this.
export function QrCode({ value }: { value: string; marginSize: number }): string {
  return value;
}
// #endregion
