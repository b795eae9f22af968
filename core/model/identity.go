package model

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
)

// byName opens the EventKey of a job from before IDs, whose calendar events go by the name that it had then.
const byName = "name:"

func randomID() string { return fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64()) }

// BecomeNewJob gives a new project, or a duplicate, an ID and calendar events of its own. No firm has been told of it yet.
func (p *Project) BecomeNewJob() { p.ID, p.EventKey, p.HandedOut = randomID(), "", nil }

// EnsureID gives an ID to a stored job that has none. Its calendar events stay as they were.
func (p *Project) EnsureID() {
	if p.ID == "" {
		p.ID, p.EventKey = randomID(), cmp.Or(p.EventKey, byName+p.Name)
	}
}

// PredatesIDs reports whether the job began with no ID, so that each of its copies may have got its own.
func (p *Project) PredatesIDs() bool { return p.ID == "" || strings.HasPrefix(p.EventKey, byName) }

// EventSeed returns what tells the job's calendar events from any other job's.
func (p *Project) EventSeed() string {
	return strings.TrimPrefix(cmp.Or(p.EventKey, p.ID, byName+p.Name), byName)
}
