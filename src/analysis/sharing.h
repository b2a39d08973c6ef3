// Sharing analysis: whether a program could tell a heap record from a copy of it. If it could not,
// lower/unboxing.c may store records of that type by value.
//
//     q := p;  WRITE(q.x);               a copy of p would do
//     q := p;  p.x := 1;  WRITE(q.x);    a copy would miss the change: the type shows identity
//
// A copy behaves like the original unless the two are compared, or one is changed while the other
// can still be read. So a type is safe if its records are never compared with each other, and
// either:
//   - fields are assigned only through a variable that is the only name of its record; or
//   - each record has one owner, and nothing changes the record while it is borrowed.
//
// An owner is a variable, field or element that stores the record. A parameter only borrows its
// record, for the length of the call, and so does a local variable that is set from a field or an
// element.
#ifndef ANALYSIS_SHARING_H
#define ANALYSIS_SHARING_H

#include "check/check.h"

typedef struct Sharing Sharing;

Sharing *analyse_sharing(Arena *arena, const CheckedProgram *checked);
bool shows_identity(Sharing *sharing, const Type *type);
// Whether a field is assigned through the variable, at any depth, as in `v.x` or `v.a.x`.
bool has_field_assigned(const Sharing *sharing, const Symbol *variable);

#endif
