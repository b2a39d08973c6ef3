// The abstract syntax tree that every grammar builds. The checker fills in the members marked
// "checked"; everything else says only what the text said.
#ifndef SYNTAX_AST_H
#define SYNTAX_AST_H

#include "base/unit.h"

// How deep expressions, statements, procedures and types may each nest. It keeps our recursion
// shallow, and the C that we write within clang's limit of 256 brackets.
enum { NESTING_LIMIT = 200 };

typedef struct Expression Expression;
typedef struct Statement Statement;
typedef struct Declaration Declaration;
typedef struct TypeSyntax TypeSyntax;
typedef struct Type Type;
typedef struct Symbol Symbol;
typedef struct Field Field;

typedef struct {
    Name *name;
    Span span;
} Identifier;

typedef LIST(Identifier) Identifiers;
typedef LIST(Expression *) Expressions;
typedef LIST(Statement *) Statements;
typedef LIST(Declaration *) Declarations;

typedef enum {
    TYPE_INVALID, // of anything already reported; it fits everywhere
    TYPE_VOID,
    TYPE_INTEGER,
    TYPE_BOOLEAN,
    TYPE_CHARACTER,
    TYPE_ENUMERATION,
    TYPE_REAL,
    TYPE_STRING,
    TYPE_NIL,
    TYPE_HEAP_RECORD, // a reference to a collected record
    TYPE_HEAP_ARRAY,  // a reference to a collected array, which knows its length
    TYPE_ARRAY,
    TYPE_RECORD,
    TYPE_SET,
    TYPE_POINTER,
    TYPE_FILE,
} TypeKind;

typedef enum {
    OPERATOR_PLUS,
    OPERATOR_NEGATE,
    OPERATOR_NOT,
    OPERATOR_ADD,
    OPERATOR_SUBTRACT,
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,       // always gives a real
    OPERATOR_DIVIDE_ALIKE, // truncates if both operands are integers
    OPERATOR_QUOTIENT,
    OPERATOR_REMAINDER,
    OPERATOR_POWER,
    OPERATOR_AND, // short-circuit
    OPERATOR_OR,
    OPERATOR_AND_BOTH, // evaluates both operands
    OPERATOR_OR_BOTH,
    OPERATOR_IN,
    OPERATOR_EQUAL,
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
} Operator;

typedef enum {
    EXPRESSION_INVALID,
    EXPRESSION_INTEGER,
    EXPRESSION_REAL,
    EXPRESSION_STRING,
    EXPRESSION_BOOLEAN,
    EXPRESSION_NIL,
    EXPRESSION_NAME,
    EXPRESSION_RESULT, // the variable that holds a function's result
    EXPRESSION_UNARY,
    EXPRESSION_BINARY,
    EXPRESSION_CALL,
    EXPRESSION_INDEX,
    EXPRESSION_FIELD,
    EXPRESSION_DEREFERENCE,
    EXPRESSION_NEW_RECORD,
    EXPRESSION_NEW_ARRAY,
    EXPRESSION_SET,
    EXPRESSION_FORMAT, // value:width:decimals
} ExpressionKind;

// One part of a constructor: `field := value`, `count OF value`, or a set's `value .. last`.
typedef struct {
    Identifier field;
    Expression *count;
    Expression *value;
    Expression *last;
    const Field *target; // checked
} Item;

typedef LIST(Item *) Items;

struct Expression {
    ExpressionKind kind;
    short height;
    bool is_parenthesized;
    bool has_call; // checked: evaluating it may change variables
    Span span;
    const Type *type; // checked
    union {
        int64_t integer;
        double real;
        Name *string;
        bool boolean;
        struct {
            Identifier identifier;
            Symbol *symbol; // checked
        } name;             // also EXPRESSION_RESULT, whose symbol is the function
        struct {
            Expression *left; // NULL for a unary operator
            Expression *right;
            const Type *operand_type; // checked: what the operands are converted to
            Operator code;
            Span span;
        } operation;
        struct {
            Identifier callee;
            Expressions arguments;
            Symbol *symbol; // checked
        } call;
        struct {
            Expression *base;
            Expression *index;
            Identifier field;    // for a dereference, only the span
            const Field *target; // checked
        } selection;
        struct {
            Identifier type_name;
            Items items;
        } constructor;
        struct {
            Expression *value;
            Expression *width;
            Expression *decimals;
        } format;
    };
};

typedef enum {
    STATEMENT_BLOCK,
    STATEMENT_ASSIGN,
    STATEMENT_CALL,
    STATEMENT_READ,
    STATEMENT_WRITE,
    STATEMENT_IF,
    STATEMENT_SWITCH,
    STATEMENT_WHILE, // with no condition, it loops until an exit
    STATEMENT_REPEAT,
    STATEMENT_FOR,
    STATEMENT_EXIT,
    STATEMENT_RETURN,
    STATEMENT_ABORT,
} StatementKind;

// An arm of an if. The `else` arm has no condition.
typedef struct Branch {
    Expression *condition;
    Statements body;
    struct Branch *next;
    int height; // of the deepest body from this arm on
} Branch;

// An arm of a switch. The default has no labels.
typedef struct {
    Expressions labels;
    Statements body;
} Case;

typedef LIST(Case *) Cases;

typedef enum {
    FOR_BY_STEP,   // the bounds are evaluated once; the body may change the variable
    FOR_RETESTING, // the limit is evaluated at every test
    FOR_EACH_UP,   // every value from the first to the limit
    FOR_EACH_DOWN,
} ForKind;

typedef struct {
    ForKind kind;
    Expression *variable;
    Expression *first;
    Expression *limit;
    Expression *step;
} Range;

struct Statement {
    StatementKind kind;
    int height;
    Span span;
    union {
        Statements block;
        struct {
            Expression *target;
            Expression *value;
        } assignment;
        Expression *value; // the call, the result, or an exit's condition; NULL if absent
        struct {
            Expressions items;
            bool ends_line;
        } transfer; // read and write
        Branch *branches;
        struct {
            Expression *value;
            Cases cases;
        } choice;
        struct {
            Expression *condition;
            Range *range;
            Statements body;
        } loop;
    };
};

typedef enum {
    FORM_NAME,
    FORM_KEYWORD,
    FORM_SUBRANGE,
    FORM_ENUMERATION,
    FORM_HEAP_ARRAY,
    FORM_HEAP_RECORD,
    FORM_ARRAY,
    FORM_RECORD,
    FORM_SET,
    FORM_POINTER,
    FORM_FILE,
} TypeForm;

typedef LIST(TypeSyntax *) TypeSyntaxes;

// The fields of a record, or of one of its variants.
typedef struct FieldList {
    Expressions labels; // of a variant
    Declarations fields;
    Identifier tag;       // its name is NULL if the variant part has no tag field
    TypeSyntax *tag_type; // NULL if there is no variant part
    LIST(struct FieldList *) variants;
    int height;
} FieldList;

struct TypeSyntax {
    TypeForm form;
    int height;
    Span span;
    const Type *type; // checked
    union {
        Identifier name;
        TypeKind keyword;
        struct {
            Expression *low;
            Expression *high;
        } subrange;
        struct {
            Identifiers names;
            Symbol *symbols; // checked: one for each name
        } enumeration;
        struct {
            TypeSyntax *index; // of FORM_ARRAY
            TypeSyntax *element;
        } container; // arrays, sets, pointers and files
        FieldList *record;
    };
};

typedef struct {
    Declarations declarations;
    Statements statements;
    Span end;                // the closing token
    Identifier closing_name; // if the language repeats the name there
    int height;
} Body;

// The program is a procedure too.
typedef struct {
    Identifier name;
    Declarations parameters;
    TypeSyntax *result; // NULL if there is none, or if it is inferred
    bool infers_result;
    Body *body;
    Symbol *symbol; // checked
} Procedure;

typedef enum {
    DECLARATION_VARIABLE, // also a parameter or a field
    DECLARATION_CONSTANT,
    DECLARATION_TYPE,
    DECLARATION_RENAME, // `a = b`: the checker makes it a constant or a type, as `b` is
    DECLARATION_PROCEDURE,
    DECLARATION_GROUP, // its members see each other, in any order
} DeclarationKind;

struct Declaration {
    DeclarationKind kind;
    bool by_reference;
    Span span;
    Identifiers names;
    Symbol *symbols; // checked: one for each name
    union {
        struct {
            TypeSyntax *type;
            Expression *value;
        };
        Procedure *procedure;
        Declarations members; // the checker puts each after those that it depends on
    };
};

// The operand that is evaluated first in a binary operation or a selection; otherwise NULL.
// Chains such as a + b + c or a.b.c may be of any length, so passes walk them with a loop.
Expression *chained_operand(const Expression *expression);
// Pushes `expression`, its chained operand, that one's, and so on.
void push_chain(Arena *arena, Expressions *stack, Expression *expression);
bool is_comparison(Operator code);

#endif
