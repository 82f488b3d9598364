const NAMES = Deno.build.os === "darwin"
  ? "HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD " +
    "TTIN TTOU IO XCPU XFSZ VTALRM PROF WINCH INFO USR1 USR2"
  : "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP " +
    "TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS";

export function signalName(number: number): Deno.Signal | undefined {
  const name = NAMES.split(" ")[number - 1];
  return name === undefined ? undefined : `SIG${name}` as Deno.Signal;
}

export function signalNumber(name: Deno.Signal): number {
  return NAMES.split(" ").indexOf(name.slice("SIG".length)) + 1;
}
