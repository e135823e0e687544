/** The parts of Vim that only Emmet's commands use: files, programs and syntax. */

// Text

/** @vim join(map(copy($1), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '') */
export declare function asciiOf(bytes: number[]): string;
/** @vim substitute($1, '%\(\x\x\)', '\=printf("%c", str2nr(submatch(1), 16))', 'g') */
export declare function percentDecoded(text: string): string;
/** @vim float2nr(round(str2float($1) * str2float($2) / str2float($3))) */
export declare function scaled(length: string, times: string, over: string): number;
/** @vim sort(keys(filter(copy($1), 'v:val is v:null'))) */
export declare function nullKeys(table: object): string[];
/** @vim filter(copy($1), 'v:val isnot v:null') */
export declare function withoutNulls(table: object): object;
/** @vim search($1, $2) */
export declare function searchFor(pattern: string, flags: string): number;

// Files and programs

/** @vim (executable($1) == 1) */
export declare function executable(program: string): boolean;
export declare function fnamemodify(path: string, modifiers: string): string;
export declare function getftype(path: string): string;
export declare function resolve(path: string): string;

/** @vim blob2list(readblob($1, $2, $3)) */
export declare function readBlobPart(path: string, offset: number, count: number): number[];
export declare function tempname(): string;
/** @vim :call delete($1) */
export declare function deleteFile(path: string): void;
export declare function job_start(words: string[], options: object): object;
export declare function job_status(job: object): 'run' | 'fail' | 'dead';
export declare function job_info(job: object): { exitval: number };
export declare function job_stop(job: object): void;
export declare function jobstart(words: string[], options: object): number;
export declare function jobwait(jobs: number[]): number[];
export declare function shellescape(word: string): string;
export declare function system(command: string): string;
/** @vim v:shell_error */
export declare const shellStatus: number;

// Syntax and windows

/** @vim globpath(&runtimepath, $1, 1, 1) */
export declare function runtimeFiles(pattern: string): string[];
/** @vim map(range(1, strlen(getline($1))), 'synIDtrans(synID(' . $1 . ', v:val, 1))') */
export declare function syntaxIds(lnum: number): number[];
export declare function winrestcmd(): string;
/** @vim &showmode */
export declare const showsMode: boolean;
