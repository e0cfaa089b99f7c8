export const exitCodes = {
  success: 0,
  sourceError: 1,
  failedCase: 1,
  usage: 2,
  runTimeError: 3,
  internalError: 70,
} as const;
