- id: silint
  name: silint
  description: Check the SI notation of text and Markdown files.
  entry: silint check
  language: golang
  files: &documents '(?i)\.(md|markdown|mdx|qmd|rmd|txt)$'
  # Resource forks, and the .txt files that only look like prose, which silint skips in a folder but would check by name.
  exclude: &for-machines '(?i)(^|/)(\._[^/]*|(cmakelists|cmakecache|conanfile|constraints|meson_options|robots|runtime|compile_flags|vocab|merges|([^/]*[-_.])?requirements([-_.][^/]*)?)\.txt)$'
  require_serial: true # silint uses every core itself

- id: silint-fix
  name: silint --fix
  description: Apply silint's safe fixes, and report what is left.
  entry: silint check --fix
  language: golang
  files: *documents
  exclude: *for-machines
  require_serial: true

- id: silint-docs
  name: silint
  description: Check the SI notation of each type of document that `types` in .silint.toml lists.
  entry: silint check --force-types
  language: golang
  files: &any-type '(?i)\.(md|markdown|qmd|rmd|mdx|txt|tex|ltx|rst|adoc|asciidoc|html|htm|xhtml|xml|nxml|dita|ipynb|docx|docm|dotx|dotm)$'
  require_serial: true

- id: silint-docs-fix
  name: silint --fix
  description: Apply the safe fixes to each type of document that `types` lists, and report what is left.
  entry: silint check --force-types --fix
  language: golang
  files: *any-type
  require_serial: true
