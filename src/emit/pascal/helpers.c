// Routines that the translation adds to a program that needs them.
//
// Where Free Pascal departs from the standard, the cure is the text of a macro. To every other
// compiler that is a comment, and the macro's name is a procedure that does nothing.
#include "emit/pascal/printer.h"

#include <string.h>

// In `text`, # stands for the helper's name and ~ for the part that other_text gives.
static const struct {
    const char *wish;
    const char *text;
} helpers[] = {
    [HELPER_FREE_PASCAL] = {"inFreePascal",
                            "{ Free Pascal replaces each call of this with the statements defined "
                            "just before it. }\n{$macro on}\nprocedure #;\nbegin\nend"},
    [HELPER_LINE_END] = {"supplyLineEnd",
                         "{ Free Pascal reads through this, to get a last line end that a file "
                         "lacks. }\nprocedure #(var f: text);\nbegin~\nend"},
    [HELPER_RESET_TEXT] = {"resetText",
                           "{ Free Pascal's own reset adds a character to what was written. }\n"
                           "procedure #(var f: text);\nbegin~\nend"},
    [HELPER_BUFFER_OF] = {"bufferOf",
                          "{ At a line end, Free Pascal's own buffer variable is not a blank. }\n"
                          "function #(var f: text): char;\nbegin\n  # := f^;\n"
                          "  if not eof(f) then\n    if eoln(f) then # := ' '\nend"},
    [HELPER_VALUE_OF] = {"valueOf",
                         "{ The value of a var parameter that may be the buffer variable of f. }\n"
                         "function #(var c: char; isBuffer: boolean; var f: text): char;\nbegin\n"
                         "  if isBuffer then # := ~(f) else # := c\nend"},
    [HELPER_REMAINDER] = {"remainder", "{ Unlike mod, this has the sign of the dividend. }\n"
                                       "function #(x, y: integer): integer;\nbegin\n"
                                       "  # := x - x div y * y\nend"},
    [HELPER_AS_REAL] = {"asReal",
                        "{ Gives a value the precision of a real variable, no more and no less. }\n"
                        "function #(x: real): real;\nbegin\n  # := x\nend"},
    [HELPER_AS_INTEGER] = {"asInteger", "{ Gives a value the whole range of the integers. }\n"
                                        "function #(x: integer): integer;\nbegin\n  # := x\nend"},
};

const char *helper(Printer *printer, Helper which) {
    if (printer->helpers[which] == NULL)
        printer->helpers[which] =
            invent_name(printer, outermost_block(printer), helpers[which].wish);
    return printer->helpers[which];
}

const char *for_free_pascal(Printer *printer, const char *statements) {
    const char *name = helper(printer, HELPER_FREE_PASCAL);
    Text text = new_text(printer->arena);
    text_format(&text, "{$define %s :=%s", name, *statements == '\n' ? "" : " ");
    for (const char *at = statements; *at != '\0'; at++) {
        // A brace is the whole of a character literal here, and would upset the comment.
        if (*at == '\'' && (at[1] == '{' || at[1] == '}')) {
            text_format(&text, "chr(%d)", at[1]);
            at += 2;
        } else {
            text_add_byte(&text, *at);
        }
    }
    text_format(&text, "}\n%s", name);
    return text_finish(&text, printer->arena);
}

// A text file's record holds the routine that refills it, and has room for the user's data. That
// keeps the first routine, and whether the last character read leaves a line open.
const char *watch_line_ends(Printer *printer, const char *file) {
    return for_free_pascal(printer, spell(printer,
                                          "\n  with system.textrec(%s) do begin\n"
                                          "    system.ppointer(@userdata)^ := inoutfunc;\n"
                                          "    userdata[32] := 0;\n    inoutfunc := @%s\n  end",
                                          file, helper(printer, HELPER_LINE_END)));
}

static const char *refill_text(Printer *printer) {
    return for_free_pascal(
        printer, spell(printer,
                       "\n  with system.textrec(f) do begin\n"
                       "    inoutfunc := system.ppointer(@userdata)^;\n"
                       "    if system.eof(f) and (bufend = 0) and (userdata[32] = 1) then begin\n"
                       "      bufptr^[0] := chr(10);\n      bufend := 1\n    end;\n"
                       "    if bufend > 0 then\n"
                       "      userdata[32] := system.ord(not (bufptr^[bufend - 1] in [chr(10), "
                       "chr(13)]));\n    inoutfunc := @%s\n  end",
                       helper(printer, HELPER_LINE_END)));
}

static const char *other_text(Printer *printer, Helper which) {
    if (which == HELPER_VALUE_OF)
        return helper(printer, HELPER_BUFFER_OF);
    Lines outer = begin_lines(printer);
    if (which == HELPER_LINE_END) {
        say(printer, "%s", refill_text(printer));
    } else {
        say(printer, "%s",
            for_free_pascal(printer,
                            "if system.textrec(f).mode = system.fmoutput then system.close(f)"));
        say(printer, "reset(f)");
        if (printer->sees_line_ends)
            say(printer, "%s", watch_line_ends(printer, "f"));
    }
    return indented(printer, end_lines(printer, outer));
}

static const char *helper_text(Printer *printer, Helper which) {
    Text text = new_text(printer->arena);
    for (const char *at = helpers[which].text; *at != '\0'; at++) {
        if (*at == '#' || *at == '~')
            text_add(&text, *at == '#' ? helper(printer, which) : other_text(printer, which));
        else
            text_add_byte(&text, *at);
    }
    return text_finish(&text, printer->arena);
}

void add_helpers(Printer *printer, Lines *procedures) {
    const char *texts[HELPER_COUNT] = {0};
    for (int i = HELPER_COUNT - 1; i >= 0; i--)
        if (printer->helpers[i] != NULL)
            texts[i] = helper_text(printer, (Helper)i);
    for (int i = 0; i < HELPER_COUNT; i++)
        if (texts[i] != NULL)
            add_line(printer, procedures, texts[i]);
}
