# make              build ./pcat2c          make deps    install the tools that are missing
# make demo         run an example          make test    run the tests

CFLAGS ?= -O2
BISON ?= bison
FLEX ?= flex
PYTHON ?= python3
BUILD ?= build
PCAT2C ?= pcat2c

# Homebrew keeps its Bison off the path, behind the 2.3 that macOS ships.
ifeq ($(shell uname),Darwin)
export PATH := /opt/homebrew/opt/bison/bin:/usr/local/opt/bison/bin:$(PATH)
endif

ORIGINALS := rp rpi rpix
GENERATED := $(BUILD)/generated
WARNINGS := -Wall -Wextra -Wpedantic
COMPILE = $(CC) -std=c11 $(WARNINGS) -Isrc $(CPPFLAGS) $(CFLAGS)
TOOLS = CC='$(CC)' FLEX='$(FLEX)' BISON='$(BISON)' PYTHON='$(PYTHON)'

# Each folder of src/lang/ is a language. PCAT's scanner and grammar are at the top level.
LANGUAGES := $(patsubst src/lang/%/,%,$(sort $(dir $(wildcard src/lang/*/*.c))))
SOURCES := $(wildcard src/*.c src/*/*.c src/*/*/*.c)
HEADERS := $(wildcard src/*/*.h src/*/*/*.h)
# In order: each file may use only those before it.
RUNTIME := $(patsubst %,runtime/%.h,core arithmetic maths checks stack memory objects old_space \
	collector arrays output input text sets pointers shapes streams text_files typed_files)

FRONT_ENDS := $(foreach language,$(LANGUAGES),$(language)/lexer $(language)/parser)
OBJECTS := $(SOURCES:src/%.c=$(BUILD)/objects/%.o) \
	$(patsubst %,$(BUILD)/objects/generated/%.o,$(FRONT_ENDS) runtime)

.PHONY: all deps demo test clean build-tools test-tools
.DELETE_ON_ERROR:
.SECONDARY: $(FRONT_ENDS:%=$(GENERATED)/%.c)
.SUFFIXES:

all: $(PCAT2C) $(ORIGINALS)

$(ORIGINALS): | $(PCAT2C)
	ln -sf $(PCAT2C) $@

$(PCAT2C): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(LDLIBS)

$(BUILD)/objects/%.o: src/%.c $(HEADERS) | build-tools
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(BUILD)/objects/generated/%.o: $(GENERATED)/%.c $(HEADERS) | build-tools
	@mkdir -p $(@D)
	$(COMPILE) -D_POSIX_C_SOURCE=200809L -c -o $@ $<

# $(1) is a language, and $(2) the folder of its lexer.l and parser.y.
define FRONT_END
$(GENERATED)/$(1)/parser.c: $(2)parser.y | build-tools
	@mkdir -p $$(@D)
	$$(BISON) -Wall -Wcounterexamples --header --output=$$@ $$<
$(GENERATED)/$(1)/lexer.c: $(2)lexer.l $(GENERATED)/$(1)/parser.c | build-tools
	$$(FLEX) --outfile=$$@ $$<
endef
$(foreach language,$(LANGUAGES),\
	$(eval $(call FRONT_END,$(language),$(if $(filter pcat,$(language)),,src/lang/$(language)/))))

$(GENERATED)/runtime.c: $(RUNTIME) src/tools/embed.sh
	@mkdir -p $(@D)
	sh src/tools/embed.sh embedded_runtime $(RUNTIME) >$@

deps:
	@$(TOOLS) sh src/tools/deps.sh

# When `deps` is asked for, everything else waits for it, even under -j.
build-tools: $(filter deps,$(MAKECMDGOALS))
	@$(TOOLS) sh src/tools/require.sh cc flex bison

test-tools: $(filter deps,$(MAKECMDGOALS))
	@$(TOOLS) sh src/tools/require.sh python

demo: $(PCAT2C)
	./$(PCAT2C) examples/queens.pcat | $(CC) -x c - -o $(BUILD)/queens
	$(BUILD)/queens

test: $(PCAT2C) test-tools
	@$(PYTHON) tests/run.py --pcat2c $(PCAT2C) $(TESTFLAGS)

clean:
	rm -rf $(BUILD) $(PCAT2C) $(ORIGINALS)

bench: $(PCAT2C) test-tools
	@$(PYTHON) tests/bench/run.py $(BENCHFLAGS)
