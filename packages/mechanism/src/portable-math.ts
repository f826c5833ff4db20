// JavaScript leaves the last bits of `Math.exp` and its kin to the engine. These are plain JavaScript, so they agree.
export { default as atan2 } from "@stdlib/math-base-special-atan2";
export { default as exp } from "@stdlib/math-base-special-exp";
export { default as expm1 } from "@stdlib/math-base-special-expm1";
export { default as ln } from "@stdlib/math-base-special-ln";
export { default as log1p } from "@stdlib/math-base-special-log1p";
export { default as sincos } from "@stdlib/math-base-special-sincos";
