// Steps as C statements.
#include "analysis/effects.h"
#include "emit/c/writer.h"

// C compilers parse `else if` by recursion, so a longer chain than this is written flat.
enum { LONGEST_CHAIN = 32 };

void put_simple_step(Writer *writer, const Step *step) {
    if (step == NULL)
        return;
    if (step->kind == STEP_ASSIGN && step->place->kind != VALUE_ADDRESS &&
        is_large_type(step->place->type)) {
        put_large_assignment(writer, step);
        return;
    }
    if (step->kind == STEP_ASSIGN && same_value(step->place, step->value)) {
        put(writer, "(void)%v", step->place);
        return;
    }
    if (declares_variable(writer, step))
        put_variable(writer, step->place->variable, "");
    if (step->kind == STEP_ASSIGN && is_object_variable(step->place)) {
        put_whole_object(writer, step->place);
        put(writer, " = ");
        put_whole_object(writer, step->value);
        return;
    }
    if (step->kind == STEP_ASSIGN)
        put(writer, "%v = ", step->place);
    put_value(writer, step->value);
}

static void put_body(Writer *writer, Steps body) {
    int offset = writer->offset;
    writer->indentation++;
    put_steps(writer, body);
    writer->indentation--;
    writer->offset = offset;
}

static void put_flat_if(Writer *writer, const Step *step) {
    int label = ++writer->label_count;
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        if (arm->condition == NULL) {
            put_steps(writer, arm->body);
            break;
        }
        writer->offset = arm->offset;
        quote_source(writer);
        put_line(writer, "if (%v) {", arm->condition);
        put_body(writer, arm->body);
        put_line(writer, "    goto chosen%d;", label);
        put_line(writer, "}");
    }
    put_line(writer, "chosen%d:;", label);
}

// The IR compares the counter with the last value that is safe, which means little as a number.
static void put_overflow_exit(Writer *writer, const IrValue *test) {
    start_line(writer);
    if (test->kind != VALUE_OPERATION) {
        put(writer, "if (%v)", test);
    } else {
        bool goes_up = test->code == OPERATOR_GREATER;
        int64_t step = (int64_t)(goes_up ? INT32_MAX : INT32_MIN) - test->operands[1]->ordinal;
        if (step == 1 || step == -1)
            put(writer, "if (%v == %s)", test->operands[0], goes_up ? "INT32_MAX" : "INT32_MIN");
        else
            put(writer, goes_up ? "if (%v > INT32_MAX - %d)" : "if (%v < INT32_MIN - %d)",
                test->operands[0], (int)step);
    }
    put(writer, " break; /* the counter would overflow */");
    end_line(writer);
}

static void put_if(Writer *writer, const Step *step) {
    if (step->arm_count > LONGEST_CHAIN) {
        put_flat_if(writer, step);
        return;
    }
    if (step->is_overflow_exit) {
        put_overflow_exit(writer, step->arms[0].condition);
        return;
    }
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        if (arm->condition == NULL) {
            put_line(writer, "} else {");
        } else {
            writer->offset = arm->offset;
            if (i > 0)
                quote_source(writer);
            put_line(writer, i == 0 ? "if (%v) {" : "} else if (%v) {", arm->condition);
        }
        put_body(writer, arm->body);
    }
    put_line(writer, "}");
}

static void put_switch(Writer *writer, const Step *step) {
    // Through a cast, C would see the narrower type, and remark on labels beyond it.
    put_line(writer, step->value->kind == VALUE_CONVERSION ? "switch (0 + %v) {" : "switch (%v) {",
             step->value);
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        for (int j = 0; j < arm->labels.count; j++)
            put_line(writer,
                     (j + 1) % LONGEST_CHAIN == 0 ? "case %v:; /* falls through */" : "case %v:",
                     arm->labels.items[j]);
        if (arm->labels.count == 0)
            put_line(writer, "default:");
        put_body(writer, arm->body);
        if (!ends_in_jump(arm->body))
            put_line(writer, "    break;");
    }
    // Without it, clang remarks on a switch over a constant that matches no label.
    if (step->arm_count == 0 || step->arms[step->arm_count - 1].labels.count > 0)
        put_line(writer, "default: break;");
    put_line(writer, "}");
}

static void put_advance(Writer *writer, const Step *advance) {
    const IrValue *sum = advance->value;
    bool adds = sum->kind == VALUE_OPERATION && sum->code == OPERATOR_ADD &&
                sum->operands[0] == advance->place;
    const IrValue *step = adds ? sum->operands[1] : NULL;
    if (!adds)
        put_simple_step(writer, advance);
    else if (step->kind == VALUE_ORDINAL && (step->ordinal == 1 || step->ordinal == -1) &&
             !advance->place->variable->is_indirect)
        put(writer, step->ordinal == 1 ? "%v++" : "%v--", advance->place);
    else
        put(writer, "%v += %v", advance->place, step);
}

// runtime/loops.h says why only a loop that is sure to end can be C's own.
static void put_loop(Writer *writer, Step *step) {
    const Loop *loop = step->loop;
    bool is_unrolled = is_worth_unrolling(writer->function, step);
    start_line(writer);
    if (loop->tests_last || step->value == NULL) {
        put(writer, "for (;;) {");
    } else if (loop->advance == NULL) {
        put(writer, is_unrolled ? "UNROLL while (%v) {" : "WHILE (%v) {", step->value);
    } else {
        bool is_own = !may_not_end(step);
        put(writer, !is_own ? "FOR (" : is_unrolled ? "UNROLL for (" : "for (");
        put_simple_step(writer, loop->start);
        put(writer,
            is_own                                ? "; %v; "
            : step->value->kind == VALUE_SEQUENCE ? ", (%v), "
                                                  : ", %v, ",
            step->value);
        put_advance(writer, loop->advance);
        put(writer, ") {");
    }
    end_line(writer);
    put_body(writer, loop->body);
    if (loop->tests_last) {
        writer->indentation++;
        writer->offset = step->span.end - 1;
        quote_source(writer);
        put_line(writer, "AGAIN_IF(%v);", step->value);
        writer->indentation--;
    }
    put_line(writer, "}");
}

// Tells the trail which loop the function is in from here on; NULL for none.
static void note_loop(Writer *writer, const Step *loop) {
    if (loop == writer->noted_loop)
        return;
    writer->noted_loop = loop;
    if (loop == NULL) {
        put_line(writer, "NO_LOOP();");
        return;
    }
    start_line(writer);
    put(writer, "IN_LOOP(");
    put_trail_site(writer, loop->span.start);
    put(writer, ");");
    end_line(writer);
}

// An inner loop that is sure to end is not noted, since that would cost time and tell little.
static void put_noted_loop(Writer *writer, Step *step) {
    const Step *outer = writer->noted_loop;
    if (writer->function->takes_trace && (outer == NULL || !step->loop->is_bounded))
        note_loop(writer, step);
    put_loop(writer, step);
    note_loop(writer, outer);
}

static void put_return(Writer *writer, const IrValue *result) {
    const Step *loop = writer->noted_loop;
    note_loop(writer, NULL);
    start_line(writer);
    put(writer, result == NULL ? "return" : "return ");
    if (result != NULL)
        (writer->function->returns_object ? put_whole_object : put_value)(writer, result);
    put(writer, ";");
    end_line(writer);
    writer->noted_loop = loop;
}

static void put_step(Writer *writer, Step *step) {
    switch (step->kind) {
    case STEP_ASSIGN:
    case STEP_EVALUATE:
        start_line(writer);
        put_simple_step(writer, step);
        put(writer, ";");
        end_line(writer);
        break;
    case STEP_IF: put_if(writer, step); break;
    case STEP_SWITCH: put_switch(writer, step); break;
    case STEP_LOOP: put_noted_loop(writer, step); break;
    case STEP_BREAK: put_line(writer, "break;"); break;
    case STEP_RETURN: put_return(writer, step->value); break;
    case STEP_KILL: break;
    }
}

static bool is_followed_by_call(Steps steps, int index) {
    for (int i = index + 1; i < steps.count && is_simple_step(steps.items[i - 1]); i++)
        if (steps.items[i]->kind != STEP_LOOP && is_checked_call(steps.items[i]->value))
            return true;
    return false;
}

void put_steps(Writer *writer, Steps steps) {
    Translation *translation = writer->translation;
    for (int i = 0; i < steps.count; i++) {
        if (repeats_zero(writer, steps.items[i]))
            continue;
        writer->offset = steps.items[i]->span.start;
        size_t start = writer->out->length;
        if (!steps.items[i]->is_overflow_exit)
            quote_source(writer);
        const IrValue *value = steps.items[i]->value;
        writer->first_call = is_checked_call(value) && is_followed_by_call(steps, i) ? value : NULL;
        put_step(writer, steps.items[i]);
        if (translation->wants_origins)
            APPEND(&writer->unit->arena, translation->origins,
                   ((Origin){steps.items[i]->span, start, writer->out->length}));
    }
}
