;;; silint.el --- Check SI notation through Eglot  -*- lexical-binding: t; -*-

;;; Commentary:

;; Put this file on `load-path' and add (require 'silint) to your init file.

;;; Code:

(require 'eglot)

(defconst silint--extensions
  '(".md" ".markdown" ".mdx" ".qmd" ".rmd" ".txt" ".tex" ".ltx" ".rst" ".adoc" ".asciidoc")
  "The extensions of the files that silint checks.")

(defconst silint--files (concat (regexp-opt silint--extensions) "\\'")
  "Matches the names of the files that silint checks.")

(defun silint--checks-buffer-p ()
  "Return non-nil if this buffer visits a file that silint checks."
  (let ((case-fold-search t))
    (and buffer-file-name (string-match-p silint--files buffer-file-name))))

(defun silint--start ()
  "Start Eglot if this buffer visits a file that silint checks."
  (when (silint--checks-buffer-p)
    (eglot-ensure)))

(defun silint--execute (action)
  "Carry out the code ACTION without asking."
  (if (fboundp 'eglot-execute)
      (eglot-execute (eglot-current-server) action)
    ;; Before Emacs 30, Eglot has no public way to do so.
    (with-no-warnings (eglot--apply-workspace-edit (plist-get action :edit)))))

(defun silint-fix-all ()
  "Apply all safe silint fixes to the buffer.  It suits `before-save-hook'."
  (interactive)
  (when (and (eglot-managed-p) (silint--checks-buffer-p))
    (mapc #'silint--execute (eglot-code-actions (point-min) (point-min) "source.fixAll.silint"))))

;; Each language has its own entry, since older Eglots name one language to a server.
(dolist (modes '((markdown-mode gfm-mode) (latex-mode LaTeX-mode plain-tex-mode) rst-mode adoc-mode))
  (add-to-list 'eglot-server-programs (list modes "silint" "lsp")))

;; These two go last: modes derived from `text-mode' keep their own servers,
;; and `markdown-mode' keeps its files if it is installed.
(add-to-list 'eglot-server-programs '(text-mode "silint" "lsp") t)
(add-to-list 'auto-mode-alist (cons silint--files #'text-mode) t)

(add-hook 'text-mode-hook #'silint--start)

(provide 'silint)

;;; silint.el ends here
