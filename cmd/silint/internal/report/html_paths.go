package report

import (
	"path"
	"slices"
	"strings"
)

// sharedFolder returns the longest folder that holds all the paths, with its final slash, or "".
func sharedFolder(paths []string) string {
	if len(paths) == 0 {
		return ""
	}
	folder, _ := path.Split(paths[0])
	for _, p := range paths[1:] {
		for !strings.HasPrefix(p, folder) {
			folder, _ = path.Split(strings.TrimSuffix(folder, "/"))
		}
	}
	return folder
}

// shortenPaths takes the folder that all files share out of their paths, so that the page names it once.
func (p *page) shortenPaths() {
	paths := slices.Clone(p.Run.Submissions)
	for _, file := range p.Files {
		paths = append(paths, file.Path)
	}
	for _, list := range p.Notices() {
		for _, n := range list.Items {
			paths = append(paths, n.Path)
		}
	}
	p.Folder = sharedFolder(paths)
	for _, file := range p.Files {
		file.Path = p.short(file.Path)
		file.Folder, file.Name = path.Split(file.Path)
	}
}

func (p *page) short(path string) string { return strings.TrimPrefix(path, p.Folder) }
