export const drawSubstitutes = () => null;
