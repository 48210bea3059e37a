package report

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
)

// A placeTable ranks files, folders or submissions.
type placeTable struct {
	ID, Title, Heading string
	Kinds              []kind
	Rows               []*placeRow
}

// A placeRow totals a file, or all that is in a folder.
type placeRow struct {
	Path   string
	Label  string // the path, with a final slash if it is a folder's
	Parent string // the folder that must be chosen for the row to show, or ""
	Anchor string // of its first entries, or ""
	Style  int
	figures
}

func (r *placeRow) addFile(file *fileSection) {
	r.add(file.figures)
	r.Anchor = cmp.Or(r.Anchor, file.Anchor())
	if r.Label = r.Path; r.Path != file.Path {
		r.Label += "/"
	}
}

// Steps returns the label in the pieces between which a line may break.
func (r *placeRow) Steps() []string { return strings.SplitAfter(r.Label, "/") }

// table starts with the rows that need most work, which is the order that a reader without scripts keeps.
func (p *page) table(id, title, heading string, rows []*placeRow) *placeTable {
	if len(rows) == 0 {
		return nil
	}
	slices.SortFunc(rows, func(a, b *placeRow) int { return cmp.Or(a.compare(b.entryCounts), cmp.Compare(a.Path, b.Path)) })
	return &placeTable{id, title, heading, p.Kinds(), rows}
}

// FileTable has the files with entries. It is nil if there are none.
func (p *page) FileTable() *placeTable {
	var rows []*placeRow
	for _, file := range p.Files {
		if file.Entries() > 0 {
			r := &placeRow{Path: file.Path, Style: file.Style}
			r.addFile(file)
			rows = append(rows, r)
		}
	}
	return p.table("files", "Files", "File", rows)
}

// FolderTable has the submissions, or else the folders with entries. It is nil if there are none.
func (p *page) FolderTable() *placeTable {
	if len(p.tally.submissions) == 0 {
		return p.table("folders", "Folders", "Folder", p.folders())
	}
	rows := map[string]*placeRow{}
	for _, file := range p.Files {
		if s := p.tally.submissions.holding(p.Folder + file.Path); s != nil && s.Files > 0 {
			if rows[s.Path] == nil {
				rows[s.Path] = &placeRow{Path: p.short(s.Path)}
			}
			rows[s.Path].addFile(file)
		}
	}
	return p.table("folders", "Submissions", "Submission", slices.Collect(maps.Values(rows)))
}

// folders returns those with entries, at any depth.
func (p *page) folders() []*placeRow {
	rows := map[string]*placeRow{}
	for _, file := range p.Files {
		for folder := parentOf(file.Path); folder != ""; folder = parentOf(folder) {
			if rows[folder] == nil {
				rows[folder] = &placeRow{Path: folder, Parent: parentOf(folder)}
			}
			rows[folder].addFile(file)
		}
	}
	return slices.DeleteFunc(slices.Collect(maps.Values(rows)), func(r *placeRow) bool { return r.Entries() == 0 })
}

func parentOf(name string) string {
	folder, _ := path.Split(name)
	return strings.TrimSuffix(folder, "/")
}

// Choices returns what the filter offers: each file with entries or a notice, each submission, and the folders above them.
func (p *page) Choices() []*placeRow {
	rows := map[string]*placeRow{}
	offer := func(name string) {
		rows[name] = cmp.Or(rows[name], &placeRow{Path: name, Label: name})
		for folder := parentOf(name); folder != ""; folder = parentOf(folder) {
			rows[folder] = &placeRow{Path: folder, Label: folder + "/"}
		}
	}
	for _, name := range p.Run.Submissions {
		offer(p.short(name))
	}
	for _, file := range p.Files {
		if file.Entries() > 0 {
			offer(file.Path)
		}
	}
	for _, list := range p.Notices() {
		for _, n := range list.Items {
			offer(n.Path)
		}
	}
	return slices.SortedFunc(maps.Values(rows), func(a, b *placeRow) int { return cmp.Compare(a.Label, b.Label) })
}

// A fold is a list of files that is closed at first.
type fold struct {
	One, Many string
	Files     []*fileSection
}

// Folds returns the files without entries: the clean ones, and those that hold no prose.
func (p *page) Folds() []fold {
	clean := fold{One: "file has no findings", Many: "files have no findings"}
	skipped := fold{One: "file holds no prose, and was skipped", Many: "files hold no prose, and were skipped"}
	for _, file := range p.Files {
		switch {
		case file.Entries() > 0:
		case file.Skipped != "":
			skipped.Files = append(skipped.Files, file)
		default:
			clean.Files = append(clean.Files, file)
		}
	}
	return slices.DeleteFunc([]fold{clean, skipped}, func(f fold) bool { return len(f.Files) == 0 })
}

// A noticeList names what was not checked for one reason.
type noticeList struct {
	Severity, One, Many string
	Items               []failure
}

// Notices returns the lists that are not empty.
func (p *page) Notices() []noticeList {
	failures := noticeList{Severity: "error", One: "file could not be checked", Many: "files could not be checked"}
	for _, f := range p.tally.Failures {
		failures.Items = append(failures.Items, failure{p.short(f.Path), f.Message})
	}
	empty := noticeList{Severity: "error", One: "submission has nothing readable", Many: "submissions have nothing readable"}
	for _, name := range p.tally.submissions.unreadable() {
		empty.Items = append(empty.Items, failure{Path: p.short(name)})
	}
	unread := noticeList{Severity: "warning", One: "document was not read", Many: "documents were not read"}
	for _, document := range p.Run.Unread {
		unread.Items = append(unread.Items, failure{p.short(document.Path), document.advice()})
	}
	return slices.DeleteFunc([]noticeList{failures, empty, unread}, func(list noticeList) bool { return len(list.Items) == 0 })
}
