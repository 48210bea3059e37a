# "make" and "make test" need only Go. The other test targets name what else they need.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
BUILD := CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
TAGS := git,gnuunits,precommit,editors,browser,judges,actionlint
FUZZTIME ?= 5m

# The commits whose Go API must keep working. The last is the yardstick of speed.
RELEASES := 7bf4b45 058aa0d
RELEASED_APIS := $(RELEASES:%=bin/%.api)

# Run by version, so that they stay out of go.mod and out of what users download.
GOLANGCI_LINT := go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
ACTIONLINT := go run github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
APIDIFF := go run golang.org/x/exp/cmd/apidiff@v0.0.0-20261211212107-2c960c75c82f

# npm writes this file last, once all is installed.
VSCODE_MODULES := editors/vscode/node_modules/.package-lock.json
WEB_MODULES := editors/web/node_modules/.package-lock.json

# In each, a format's own tool compares a sample before and after fixing.
JUDGES := test-markdown test-word test-latex test-rst test-asciidoc test-html-xml
judge = go test -tags judges -run TestJudge ./lint/internal/format/$(1)

.DELETE_ON_ERROR:
.PHONY: build web download test test-race test-units test-git test-pre-commit test-workflow test-editors test-browser test-vscode test-web $(JUDGES) lint apidiff docs bench bench-web fuzz dist clean

build:
	$(BUILD) -o bin/silint ./cmd/silint

web: $(WEB_MODULES) # Node
	GOOS=js GOARCH=wasm $(BUILD) -o bin/silint.wasm ./cmd/silint
	mkdir -p dist
	editors/web/node_modules/.bin/tsx editors/web/build/build.ts $(VERSION) bin/silint.wasm dist/silint.html

# Fetches the modules and packages that the tests and the checkers need.
download: $(VSCODE_MODULES) $(WEB_MODULES) $(RELEASED_APIS)
	go mod download
	$(GOLANGCI_LINT) version
	$(ACTIONLINT) -version

test:
	go test ./...

test-race: # a C compiler
	go test -race ./lsp/... ./cmd/...

test-units: # GNU units
	go test -tags gnuunits ./lint/unit

test-git: # git
	go test -tags git ./cmd/silint ./cmd/silint/internal/walk

test-pre-commit: # pre-commit and git
	go test -tags precommit ./cmd/silint

test-workflow: # actionlint, which Go fetches
	go test -tags actionlint ./cmd/silint -run TestActionlint -actionlint '$(ACTIONLINT)'

test-editors: # Neovim, and Emacs with Eglot
	go test -tags editors ./editors/...

test-browser: $(WEB_MODULES) # Node, Chromium, Firefox and pdftotext
	editors/web/node_modules/.bin/tsc -p cmd/silint/internal/report
	go test -tags browser ./cmd/silint/internal/report

test-vscode: $(VSCODE_MODULES) # Node
	cd editors/vscode && npm run check && npm run package

test-web: build web # Node, Chromium, Firefox, pandoc, zip and unzip
	cd editors/web && npm run check && npm test

editors/%/node_modules/.package-lock.json: editors/%/package.json editors/%/package-lock.json
	cd editors/$* && npm ci --no-audit --no-fund

test-markdown: # pandoc
	$(call judge,markdown)

test-word: # pandoc and LibreOffice
	$(call judge,docx)

test-latex: # pdflatex with siunitx, and pdftotext
	$(call judge,latex)

test-rst: # docutils
	$(call judge,rst)

test-asciidoc: # Asciidoctor
	$(call judge,asciidoc)

test-html-xml: # html5lib, lxml, xmllint and DocBook's DTD
	$(call judge,tagged)

lint:
	go vet -tags $(TAGS) ./...
	$(GOLANGCI_LINT) run --build-tags $(TAGS) ./...

# Needs git, with the released commits in its history. apidiff itself succeeds whatever it finds.
apidiff: $(RELEASED_APIS)
	set -e; for api in $^; do $(APIDIFF) -m -incompatible $$api $$(go list -m); done > bin/incompatible
	@cat bin/incompatible; test ! -s bin/incompatible

bin/%.api: bin/%.tar
	$(call in-released,$(APIDIFF) -m -w "$(abspath $@)" $$(go list -m))

bin/silint-%: bin/%.tar
	$(call in-released,$(BUILD) -o "$(abspath $@)" ./cmd/silint)

$(RELEASES:%=bin/%.tar): bin/%.tar:
	mkdir -p bin
	git archive -o $@ $*

in-released = tree=$$(mktemp -d) && trap 'rm -rf "$$tree"' EXIT && tar -C "$$tree" -xf $< && cd "$$tree" && $(1)

docs:
	go test ./rules -run TestManualIsCurrent -update
	go test ./lint/config -run TestSchemaIsCurrent -update

# DIR=folder measures on real documents, OLD=binary against that binary, and BENCH=regexp only some things.
OLD ?= bin/silint-$(lastword $(RELEASES))
BENCH ?= .
bench: build $(OLD)
	go test ./cmd/silint/internal/bench -timeout 0 -bench '$(BENCH)' -benchtime 5s \
		-args -new "$(CURDIR)/bin/silint" -old "$(abspath $(OLD))" -folder "$(abspath $(DIR))"
	go test -p 1 ./lint/... ./rules/... ./lsp/... -run '^$$' -bench '$(BENCH)' -benchmem

bench-web: web # Node, Chromium, Firefox and pandoc
	cd editors/web && npm run bench

fuzz:
	@for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test $$package -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit 1; \
		done; \
	done

# Needs tar, zip and Node.
dist: build
	rm -rf dist
	$(MAKE) web
	@set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=silint-$(VERSION)-$$os-$$arch; \
		echo "dist/$$name"; mkdir -p dist/$$name; cp -R README.md docs dist/$$name; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/$$name/ ./cmd/silint; \
		bin/silint help --man > dist/$$name/silint.1; \
		GOOS=$$os GOARCH=$$arch .ci/notices > dist/$$name/NOTICES.txt; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && if command -v sha256sum >/dev/null; then sha256sum silint*; else shasum -a 256 silint*; fi > SHA256SUMS

clean:
	rm -rf bin dist
