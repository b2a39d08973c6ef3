#include "driver/options.h"

static const char original_help[] =
    "Usage: %s [-l] name.r [-f file...]\n"
    "\n"
    "  rp    translate Ratpas to Pascal, in name.p\n"
    "  rpi   build the executable obj\n"
    "  rpix  run the program\n"
    "\n"
    "  -l    print a listing of the source\n"
    "  -f    add files to the Pascal heading (its own files are found without this)\n";

static const char help[] =
    "Usage: pcat2c [OPTION]... [FILE]\n"
    "Translate a program to C. With no FILE, or with -, read standard input.\n"
    "\n"
    "  pcat2c --run hello.pcat\n"
    "  pcat2c hello.pcat | cc -x c -\n"
    "\n"
    "What to do:\n"
    "  --run            compile with $CC and $CFLAGS, and run\n"
    "  --build          the same, but keep the executable\n"
    "  --check          only report errors and warnings\n"
    "  --emit=WHAT      write c (the default) or pascal; or show tokens, trace, tree,\n"
    "                   ast, symbols, ir or html\n"
    "  --runtime=separate  leave the runtime to a header, which --emit=runtime writes\n"
    "  -O0              run no optimising pass, for C that follows the source\n"
    "  --passes=LIST    run just these passes, in this order\n"
    "  --verify         check pcat2c's own work after each of its passes\n"
    "  -o FILE          write to FILE instead of standard output\n"
    "\n"
    "The program:\n"
    "  --lang=NAME      its language, if the extension or the text should not decide\n"
    "  --compat         accept the dialects that courses use\n"
    "  --trap-overflow  make integer overflow a runtime error\n"
    "  --real-digits=N  write reals with N decimals\n"
    "  --backtrace      show the calls that led to a runtime error, as --run and -g do\n"
    "  -g               for a debugger: #line directives, and no optimisation\n"
    "\n"
    "Your own Bison and Flex files, which --check, tokens, trace, tree and html take too:\n"
    "  --grammar=FILE   a .y file; with no scanner, the input is names of tokens\n"
    "  --scanner=FILE   a .l file\n"
    "  --emit=WHAT      conflicts, sets, table or automaton, which need no input; or\n"
    "                   scanner, for the rule behind each token. Ours have these too.\n"
    "\n"
    "The Rat course:\n"
    "  --dialect=WHICH  a term, such as rat24s, or a file that describes one\n"
    "  --emit=WHAT      lexemes, productions or listing, for the three assignments;\n"
    "                   dialect, for a description to start from\n"
    "  --lang=listing   take a stack listing as the program\n"
    "\n"
    "Messages:\n"
    "  -w               hide warnings\n"
    "  -Werror          treat warnings as errors\n"
    "  --color=WHEN     auto, always or never\n"
    "  --format=FORMAT  text, json (also for dumps), or dot (for trees and automata)\n"
    "  --help, --version\n"
    "\n"
    "Status: 0 done, 1 program rejected, 2 wrong usage or a failed file or C compiler.\n"
    "A compiled program ends with 70 after a runtime error.\n"
    "\n"
    "Languages:\n";

void write_help(Text *out, const Options *options) {
    if (options->command != NULL) {
        text_format(out, original_help, options->command);
        return;
    }
    text_add(out, help);
    for (int i = 0; language_at(i) != NULL; i++) {
        const Language *language = language_at(i);
        text_format(out, "  %-8s %-16s %s", language->option, language->name, language->extensions);
        out->bytes[out->length - 1] = '\n';
    }
}
