package words

// Keeping projects in the browser.
const (
	Saved         = "Saved in this browser"
	NotSaved      = "Not saved in this browser"
	StoreFull     = "This browser’s storage is full, so your latest changes are not saved. You can go on working: save a file, or delete a project that you no longer need."
	StoreBlocked  = "This browser does not let the page store anything, so your changes will be gone when you close it. You can go on working: save a file to keep them."
	StoredByNewer = "it was saved by a newer Crewflow; reload the page to update"
	StoredDamaged = "what the browser kept of it is damaged"

	LastUnreadable   = "The project you last used could not be opened. It is still kept, untouched, under Projects."
	UpdatedElsewhere = "This project was changed in another tab. You now see that version."
	DeletedElsewhere = "This project was deleted in another tab. It will be kept again if you change it here."
	Forked           = "Another tab changed this project too. So that neither is lost, this tab goes on in a copy."
	Crashed          = "Something went wrong inside Crewflow. Your project is as it was."
)
