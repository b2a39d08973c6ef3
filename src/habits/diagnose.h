// Explains a rejected program. Beginners often write the syntax of a language that they already
// know, which we call a *habit*. This folder finds habits by error repair: it rewrites the text
// near an error, and runs the real front end again to see whether the error has gone.
//
// Here is one error from start to end. A Pascal-0 program has the statement
//     total -= 2 + 3
// 1. trials.c parses the program, and finds the first error, at the '-'.
// 2. starts.c lists the tokens up to that error. At each, candidates.c has matching.c try the
//    patterns of habits.c. At `total`, this pattern of HABIT_UPDATE matches:
//        START $target @-=|-:= $sign=- $value STOP
//    It captures `total` as $target, and `2 + 3` as $value. The '@' marks `-=` as the *trigger*:
//    the word or sign that gives the habit away.
// 3. lang/pascal0/rewrite_rules.c has a rule for HABIT_UPDATE. templates.c fills in the rule's
//    replacement from the captures, which gives `total := total - (2 + 3)`.
// 4. trials.c parses the text with that replacement. The parser now gets past the statement, so
//    the repair is a candidate. Of all the candidates, the one that gets furthest wins.
// 5. diagnose.c applies the repair to a copy of the source (edited_source.c), and goes on to the
//    next error. After the syntax errors, it treats the checker's errors in the same way, since a
//    habit such as `print(n)` parses.
// 6. The user is told "Pascal-0 has no '-='", with the rule's advice. Errors that no habit
//    explains get their ordinary messages, from src/repair and src/check.
//
// Only rejected programs come here, so a wrong guess can spoil a message, but never a translation.
#ifndef HABITS_DIAGNOSE_H
#define HABITS_DIAGNOSE_H

#include "lang/language.h"

// Replaces the unit's diagnostics, unless the program `has_parsed` and shows no habit. Names and
// types are checked only if `checks` is set.
void diagnose(Unit *unit, const Language *language, bool has_parsed, bool checks);

#endif
