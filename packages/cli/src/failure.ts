export const EXIT = { success: 0, badData: 1, wrongUsage: 2 } as const;

/** Ends the command with one plain line. Only bugs get a stack trace. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT.badData) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function wrongUsage(message: string): Failure {
  return new Failure(message, EXIT.wrongUsage);
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large for this file system or limit",
  ENAMETOOLONG: "the name is too long",
  EEXIST: "a file is in the way",
  EMFILE: "too many files are open",
  EIO: "the device reports an error",
  ELOOP: "too many symbolic links",
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error of the system in plain words; any other error as it is. */
export function asFailure(error: unknown, action: string): unknown {
  const code = errorCode(error);
  if (!(error instanceof Error) || typeof code !== "string" || code.startsWith("ERR_")) return error;
  return new Failure(`cannot ${action}: ${REASONS[code] ?? error.message}`);
}
