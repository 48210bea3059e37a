;;; silint.el --- Check SI notation through Eglot  -*- lexical-binding: t; -*-

;;; Commentary:

;; Put this file on `load-path' and add (require 'silint) to your init file.

;;; Code:

(require 'eglot)

(defconst silint--files "\\.\\(?:md\\|markdown\\|mdx\\|qmd\\|[Rr]md\\|txt\\)\\'"
  "The names of the files that silint checks.")

(defun silint--start ()
  "Start Eglot if this buffer visits a file that silint checks."
  (when (and buffer-file-name (string-match-p silint--files buffer-file-name))
    (eglot-ensure)))

(defun silint-fix-all ()
  "Apply all safe silint fixes to the buffer.  It suits `before-save-hook'."
  (interactive)
  (when (and (eglot-managed-p) (string-match-p silint--files buffer-file-name))
    (dolist (action (eglot-code-actions (point-min) (point-min) "source.fixAll.silint"))
      ;; Eglot has no public way to apply an action without asking.
      (apply #'eglot--apply-workspace-edit (plist-get action :edit)
             (make-list (1- (car (func-arity #'eglot--apply-workspace-edit))) nil)))))

(add-to-list 'eglot-server-programs '((markdown-mode gfm-mode) "silint" "lsp"))

;; These two go last: modes derived from `text-mode' keep their own servers,
;; and `markdown-mode' keeps its files if it is installed.
(add-to-list 'eglot-server-programs '(text-mode "silint" "lsp") t)
(add-to-list 'auto-mode-alist (cons silint--files #'text-mode) t)

(add-hook 'text-mode-hook #'silint--start)

(provide 'silint)

;;; silint.el ends here
