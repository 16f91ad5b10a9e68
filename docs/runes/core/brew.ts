export interface Tea {
  name: string;
  celsius: number;
}

// #region steep
export function steep({ celsius }: Tea): number {
  return celsius < 85 ? 120 : 240;
}
// #endregion
