// This file keeps the go command out of node_modules, where some packages ship Go code.
module github.com/silint/silint/editors/web

go 1.26.0
