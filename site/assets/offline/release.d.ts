/** Written in by the build: each file's path, with the SHA-256 of its unpacked content. */
declare const release: { version: string; files: Record<string, string> };
