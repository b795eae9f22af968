package words

// Words about working with no network, and about updates.
const (
	OfflineSaving      = "Downloading for offline use…"
	OfflineReady       = "Ready offline"
	OfflineAnnounced   = "Ready offline: Crewflow now works on this device with no network."
	OfflineFailed      = "Not ready offline: the download did not finish."
	OfflineRetry       = "Try again"
	OfflineInsecure    = "Offline use needs an https:// address."
	OfflineUnavailable = "This browser window keeps no offline copy."
	OfflineFile        = "Runs from this device, with no network"
	UpdateReady        = "A new version of Crewflow is ready. Your projects stay as they are."
	UpdateUnsaved      = "A new version of Crewflow is ready. Save your project to a file before you reload."
	UpdateNow          = "Reload to update"
)
