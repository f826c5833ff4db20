/** `softbid/lab`: compare, audit and tune fee rules from a program. */
export {};
