export const ASSEMBLED = {};
