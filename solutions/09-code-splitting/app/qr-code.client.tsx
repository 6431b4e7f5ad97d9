'use client';

// #region task 4
// The package uses state and effects, but does not say 'use client'. This file says it instead.
export { QRCodeCanvas as QrCode } from 'qrcode.react';
// #endregion
