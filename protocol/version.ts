export const NOOK_VERSION = "0.1.0";

/** The release of Nushell whose language this is. */
export const NU_VERSION = "0.115.1";
