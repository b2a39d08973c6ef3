#include "workbench/scanner_parts.h"

#include <string.h>

void set_option(ScannerReader *reader) {
    const char *option = matched_name(&reader->reading)->text;
    bool is_on = strncmp(option, "no", 2) != 0;
    option += is_on ? 0 : 2;
    if (strcmp(option, "caseless") == 0 || strcmp(option, "case-insensitive") == 0)
        reader->settings.ignores_case = is_on;
    if (strcmp(option, "caseful") == 0 || strcmp(option, "case-sensitive") == 0)
        reader->settings.ignores_case = !is_on;
}

// We can read past a pasted character in a directive, but the user's own Flex cannot.
void check_directive(ScannerReader *reader) {
    Unit *unit = reader->reading.unit;
    report_lookalike(unit, SEVERITY_NOTE, first_lookalike(unit, reader->reading.match),
                     "Flex does not accept in a directive");
}

static int condition_named(const ScannerFile *file, const Name *name) {
    for (int i = 0; i < file->conditions.count; i++)
        if (file->conditions.items[i].name == name)
            return i;
    return -1;
}

void declare_condition(ScannerReader *reader) {
    enum { MOST_CONDITIONS = 1000 };
    Unit *unit = reader->reading.unit;
    Name *name = matched_name(&reader->reading);
    if (reader->file->conditions.count == MOST_CONDITIONS)
        report_error(unit, reader->reading.match, "there are too many start conditions");
    else if (condition_named(reader->file, name) < 0)
        APPEND(&unit->arena, reader->file->conditions,
               ((Condition){name, reader->declares_exclusive}));
}

void define_pattern(ScannerReader *reader) {
    Unit *unit = reader->reading.unit;
    Reading name = reader->reading;
    name.match.end = name.match.start + (int)strcspn(unit->source->text + name.match.start, " \t");
    Span *text = NEW(&unit->arena, Span);
    *text = (Span){name.match.end + (int)strspn(unit->source->text + name.match.end, " \t"),
                   reader->reading.match.end};
    if (table_get(&reader->settings.definitions, matched_name(&name), 0) != NULL)
        report_error(unit, name.match, "this name is defined twice");
    table_put(&unit->arena, &reader->settings.definitions, matched_name(&name), 0, text);
}

void name_condition(ScannerReader *reader) {
    Unit *unit = reader->reading.unit;
    const Name *name = matched_name(&reader->reading);
    int known = condition_named(reader->file, name);
    if (known < 0 && *name->text != '*')
        report_error(unit, reader->reading.match, "no %%s or %%x declares the start condition '%s'",
                     name->text);
    for (int i = 0; i < reader->file->conditions.count; i++)
        if ((i == known || *name->text == '*') && !has_number(reader->named, i))
            APPEND(&unit->arena, reader->named, i);
}

void open_conditions(ScannerReader *reader) {
    APPEND(&reader->reading.unit->arena, reader->blocks, reader->named.count);
    reader->rule.span.start = -1;
}

void close_conditions(ScannerReader *reader) {
    reader->blocks.count -= reader->blocks.count > 1;
    reader->named.count = LAST(reader->blocks);
}

static bool has_end_rule(const ScannerFile *file, int condition) {
    for (int i = 0; i < file->end_rules.count; i++)
        if (has_number(file->end_rules.items[i].conditions, condition))
            return true;
    return false;
}

int begin_rule(ScannerReader *reader) {
    Unit *unit = reader->reading.unit;
    const ScannerFile *file = reader->file;
    ScannerRule *rule = &reader->rule;
    Span match = reader->reading.match;
    rule->is_for_end = strncmp(unit->source->text + match.start, "<<EOF>>", strlen("<<EOF>>")) == 0;
    int end = rule->is_for_end ? match.start + (int)strlen("<<EOF>>")
                               : read_pattern(unit, &reader->settings, match.start, &rule->pattern);
    end = end > match.end || end <= match.start ? match.end : end;
    rule->span = (Span){rule->span.start < 0 ? match.start : rule->span.start, end};
    for (int i = 0; i < file->conditions.count; i++) {
        bool by_default =
            rule->is_for_end ? !has_end_rule(file, i) : !file->conditions.items[i].is_exclusive;
        if (reader->named.count > 0 ? has_number(reader->named, i) : by_default)
            APPEND(&unit->arena, rule->conditions, i);
    }
    reader->named.count = LAST(reader->blocks);
    reader->reading.match.end = end;
    return end - match.start;
}

void end_rule(ScannerReader *reader, int end, bool shares_action) {
    Arena *arena = &reader->reading.unit->arena;
    ScannerFile *file = reader->file;
    reader->rule.action = (Span){reader->rule.span.end, end};
    reader->rule.shares_action = shares_action;
    if (reader->rule.is_for_end)
        APPEND(arena, file->end_rules, reader->rule);
    else
        APPEND(arena, file->rules, reader->rule);
    for (int kind = 0; kind < 2 && !shares_action; kind++) {
        ScannerRule *rules = kind == 0 ? file->rules.items : file->end_rules.items;
        int count = (kind == 0 ? file->rules.count : file->end_rules.count) -
                    (reader->rule.is_for_end == (kind == 1));
        for (; count > 0 && rules[count - 1].shares_action; count--) {
            rules[count - 1].action = reader->rule.action;
            rules[count - 1].shares_action = false;
        }
    }
    reader->rule = (ScannerRule){.span = NO_SPAN};
}

void add_scanner_code(ScannerReader *reader, Spans *code, int start, int end) {
    if (code == NULL)
        return;
    // A function or a macro may be several indented lines.
    if (code->count > 0 && LAST(*code).end + 1 >= start)
        LAST(*code).end = end;
    else
        APPEND(&reader->reading.unit->arena, *code, ((Span){start, end}));
}

void finish_scanner_file(ScannerReader *reader) {
    Unit *unit = reader->reading.unit;
    Span end = {unit->source->length, unit->source->length};
    if (unit->error_count == 0 && !reader->has_rules_section)
        report_error(unit, end, "this scanner has no '%%%%' before its rules");
    if (unit->error_count == 0 && reader->blocks.count > 1)
        report_error(unit, end, "a block of rules for a start condition lacks its '}'");
}
