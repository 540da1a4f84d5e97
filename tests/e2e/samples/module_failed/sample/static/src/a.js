export const wings = 2;
wings.flap();
