# make              build ./pcat2c          make deps       install the tools that are missing
# make demo         run an example          make install    under PREFIX (/usr/local)
# make test         run the tests           make grammar    Bison's report on each grammar
# make lessons      show four conflicts     make dist       a tarball that needs no Flex or Bison
# make library      build/libpcat2c.a, for embedding the compiler
# docs/testing.md describes bench, browser, compare, coverage, digits, distcheck, fuzz, lint,
# mutation and portability.

# To GNU make, the next line is a rule that nothing uses.
.error BSD make cannot read this file, so use gmake:
.DEFAULT_GOAL := all

CFLAGS ?= -O2
OBJCOPY ?= objcopy
PYTHON ?= python3
PREFIX ?= /usr/local
BUILD ?= build
PCAT2C ?= pcat2c

# Unless they are named, these two are looked for as they are needed, and so after `deps`.
RUN_BISON = $(or $(BISON),$(shell sh src/tools/locate.sh bison))
RUN_FLEX = $(or $(FLEX),$(shell sh src/tools/locate.sh flex))

VERSION := $(shell sed -n 's/.*define VERSION "\(.*\)"/\1/p' src/driver/options.h)
ORIGINALS := rp rpi rpix
WARNINGS := -Wall -Wextra -Wpedantic
COMPILE = $(CC) -std=c11 $(WARNINGS) -Isrc $(CPPFLAGS) $(CFLAGS)
TOOLS = CC='$(CC)' FLEX='$(FLEX)' BISON='$(BISON)' PYTHON='$(PYTHON)'
# A tarball comes with Flex's and Bison's output, in a folder that `clean` leaves alone.
IS_TARBALL := $(wildcard generated/*)
BUILD_TOOLS := cc $(if $(IS_TARBALL),,flex bison)
GENERATED ?= $(if $(IS_TARBALL),generated,build/generated)

# Each folder of src/lang/ is a language. PCAT's scanner and grammar are at the top level.
LANGUAGES := $(patsubst src/lang/%/,%,$(sort $(dir $(wildcard src/lang/*/*.c))))
SOURCES := $(wildcard src/*/*.c src/*/*/*.c)
HEADERS := $(wildcard src/*/*.h src/*/*/*.h)
# Both lists are in order: each file may use only those before it.
RUNTIME := $(patsubst %,runtime/%.h,core errors start loops arithmetic maths checks machine stack trail memory locals objects \
	old_space collector arrays output digits decimals reals reader input text sets pointers shapes streams text_files typed_files buffers stack_machine)
PAGE := $(addprefix src/views/page/,page.html page.css elements.js automaton.js model.js source.js \
	reasons.js state.js forest.js stepper.js translation.js scanning.js main.js)
# In the order in which tools.c names them.
PROBES := src/syntax/events.h $(addprefix src/workbench/probe/,operations.h parser_probe.h scanner_probe.h)

FRONT_ENDS := $(foreach language,$(LANGUAGES),$(addprefix $(language)/,lexer parser report)) \
	$(patsubst src/%.l,%,$(wildcard src/workbench/*.l))
OBJECTS := $(SOURCES:src/%.c=$(BUILD)/objects/%.o) \
	$(FRONT_ENDS:%=$(BUILD)/objects/generated/%.o) $(patsubst %,$(BUILD)/embedded/%.o,runtime page probes)

.PHONY: all library deps demo clean build-tools test-tools generated-sources grammar lessons install \
	uninstall dist distcheck test bench browser compare coverage fuzz lint mutation portability digits
.DELETE_ON_ERROR:
.SECONDARY: $(FRONT_ENDS:%=$(GENERATED)/%.c)
.SUFFIXES:

all: $(PCAT2C) $(ORIGINALS)

$(ORIGINALS): | $(PCAT2C)
	ln -sf $(PCAT2C) $@

$(PCAT2C): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $(OBJECTS) $(LDLIBS)

# All but the driver, as one object in which only the entry's names are global.
library: $(BUILD)/libpcat2c.a
$(BUILD)/libpcat2c.a: $(filter-out $(BUILD)/objects/driver/%,$(OBJECTS))
	$(CC) -r -nostdlib -o $(BUILD)/library.o $^
	$(OBJCOPY) -G compile -G add_failure -G free_result $(BUILD)/library.o
	$(AR) rcs $@ $(BUILD)/library.o

$(BUILD)/objects/%.o: src/%.c $(HEADERS) | build-tools
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

# Apple's Flex mixes signed and unsigned lengths.
$(BUILD)/objects/generated/%.o: $(GENERATED)/%.c $(HEADERS) | build-tools
	@mkdir -p $(@D)
	$(COMPILE) -D_POSIX_C_SOURCE=200809L -Wno-sign-compare -c -o $@ $<

# $(1) is a language, and $(2) the folder of its lexer.l and parser.y. The viewer reads the report,
# so that must be in Bison's own English. With -Cf, Flex's tables are larger, and twice as fast.
define FRONT_END
$(GENERATED)/$(1)/parser.c: $(2)parser.y | build-tools
	@mkdir -p $$(@D)
	LC_ALL=C $$(RUN_BISON) -Wall -Wcounterexamples --report=itemset,lookahead,solved --header -o $$@ $$<
$(GENERATED)/$(1)/lexer.c: $(2)lexer.l $(GENERATED)/$(1)/parser.c Makefile | build-tools
	$$(RUN_FLEX) -Cf --outfile=$$@ $$<
$(GENERATED)/$(1)/report.c: $(GENERATED)/$(1)/parser.c $(2)lexer.l Makefile
	sh src/tools/embed.sh $(1)_report $$(@D)/parser.output $(2)lexer.l >$$@
endef
$(foreach language,$(LANGUAGES),\
	$(eval $(call FRONT_END,$(language),$(if $(filter pcat,$(language)),,src/lang/$(language)/))))

$(GENERATED)/workbench/%.c: src/workbench/%.l | build-tools
	@mkdir -p $(@D)
	$(RUN_FLEX) --outfile=$@ $<

generated-sources: $(FRONT_ENDS:%=$(GENERATED)/%.c)

$(BUILD)/embedded/runtime.o: $(RUNTIME)
$(BUILD)/embedded/page.o: $(PAGE)
$(BUILD)/embedded/probes.o: $(PROBES)
$(BUILD)/embedded/%.o: src/tools/embed.sh | build-tools
	@mkdir -p $(@D)
	sh src/tools/embed.sh embedded_$* $(filter-out src/tools/embed.sh,$^) >$(@D)/$*.c
	$(COMPILE) -c -o $@ $(@D)/$*.c

deps:
	@$(TOOLS) MAKE='$(MAKE_COMMAND)' sh src/tools/deps.sh $(BUILD_TOOLS) python

# When `deps` is asked for, everything else waits for it, even under -j.
build-tools: $(filter deps,$(MAKECMDGOALS))
	@$(TOOLS) sh src/tools/require.sh $(BUILD_TOOLS)

test-tools: $(filter deps,$(MAKECMDGOALS))
	@$(TOOLS) sh src/tools/require.sh python

demo: $(PCAT2C)
	./$(PCAT2C) examples/queens.pcat | $(CC) -x c - -o $(BUILD)/queens
	$(BUILD)/queens

grammar: generated-sources
	@mkdir -p $(BUILD)/grammar
	@for language in $(LANGUAGES); do \
		cp $(GENERATED)/$$language/parser.output $(BUILD)/grammar/$$language.txt && \
		echo "$(BUILD)/grammar/$$language.txt: $$(grep -c '^State' $(BUILD)/grammar/$$language.txt) states" || exit; \
	done

lessons: build-tools
	@$(TOOLS) BISON='$(RUN_BISON)' sh examples/grammars/show.sh $(BUILD)/lessons

BINARIES = $(DESTDIR)$(PREFIX)/bin
MANUALS = $(DESTDIR)$(PREFIX)/share/man/man1
COMPLETIONS = $(DESTDIR)$(PREFIX)/share/bash-completion/completions

install: $(PCAT2C)
	mkdir -p "$(BINARIES)" "$(MANUALS)" "$(COMPLETIONS)"
	install -m 755 $(PCAT2C) "$(BINARIES)/pcat2c"
	install -m 644 docs/man/pcat2c.1 docs/man/rp.1 "$(MANUALS)"
	install -m 644 src/tools/completion.bash "$(COMPLETIONS)/pcat2c"
	for name in $(ORIGINALS); do \
		ln -sf pcat2c "$(BINARIES)/$$name" && ln -sf pcat2c "$(COMPLETIONS)/$$name" || exit; done
	for name in rpi rpix; do ln -sf rp.1 "$(MANUALS)/$$name.1" || exit; done

uninstall:
	for name in pcat2c $(ORIGINALS); do \
		rm -f "$(BINARIES)/$$name" "$(MANUALS)/$$name.1" "$(COMPLETIONS)/$$name" || exit; done

dist: generated-sources
	sh src/tools/dist.sh pcat2c-$(VERSION) $(GENERATED)

distcheck: dist
	sh tests/distcheck.sh pcat2c-$(VERSION)

test: all test-tools
	@$(PYTHON) tests/run.py --pcat2c $(PCAT2C) $(TESTFLAGS)

bench browser compare coverage fuzz mutation portability: all test-tools
	@$(PYTHON) tests/$@/run.py $(TESTFLAGS)

digits:
	@mkdir -p $(BUILD)
	$(CC) -O2 -Iruntime -c tests/digits/ours.c -o $(BUILD)/our_digits.o
	$(CXX) -std=c++17 -O2 tests/digits/compare.cpp $(BUILD)/our_digits.o -o $(BUILD)/compare_digits
	$(BUILD)/compare_digits $(TESTFLAGS)
	$(CC) -O2 -Iruntime -DRANDOM_VALUES=$(or $(TESTFLAGS),100)00000 tests/unit/decimals.c \
		-o $(BUILD)/compare_decimals
	$(BUILD)/compare_decimals

lint:
	@sh .ci/lint

clean:
	rm -rf $(BUILD) $(PCAT2C) $(ORIGINALS)
