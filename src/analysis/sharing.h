// Whether a program could tell a collected record from a copy of it.
#ifndef ANALYSIS_SHARING_H
#define ANALYSIS_SHARING_H

#include "check/check.h"

typedef struct Identities Identities;

Identities *survey_identities(Arena *arena, const CheckedProgram *checked);
bool shows_identity(Identities *identities, const Type *type);
// Whether a field is assigned through the variable, at any depth.
bool has_field_assigned(const Identities *identities, const Symbol *variable);

#endif
