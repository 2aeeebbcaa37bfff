// The words of the grammar. They are strings, not arrays, so that `literal.ts` can read them as types too.

/** The `KeyboardEvent.key` names of the UI Events specification, less the modifiers and the numbered keys. */
export const KEY_NAMES = `Space Enter Tab Escape Backspace Delete Insert ArrowDown ArrowLeft ArrowRight ArrowUp End Home
PageDown PageUp CapsLock NumLock ScrollLock SymbolLock FnLock Fn Hyper Symbol Clear Copy CrSel Cut EraseEof ExSel Paste
Redo Undo Accept Again Attn Cancel ContextMenu Execute Find Help Pause Play Props Select ZoomIn ZoomOut ZoomToggle
BrightnessDown BrightnessUp Eject LogOff Power PowerOff PrintScreen Hibernate Standby WakeUp AllCandidates Alphanumeric
CodeInput Compose Convert Dead FinalMode GroupFirst GroupLast GroupNext GroupPrevious ModeChange NextCandidate
NonConvert PreviousCandidate Process SingleCandidate HangulMode HanjaMode JunjaMode KanaMode KanjiMode Eisu Hankaku
Hiragana HiraganaKatakana Katakana Romaji Zenkaku ZenkakuHankaku ChannelDown ChannelUp Close MailForward MailReply
MailSend New Open Print Save SpellCheck Key11 Key12 MediaApps MediaAudioTrack MediaClose MediaFastForward MediaLast
MediaPause MediaPlay MediaPlayPause MediaRecord MediaRewind MediaSkipBackward MediaSkipForward MediaStepBackward
MediaStepForward MediaStop MediaTopMenu MediaTrackNext MediaTrackPrevious AudioBalanceLeft AudioBalanceRight
AudioBassBoostDown AudioBassBoostToggle AudioBassBoostUp AudioFaderFront AudioFaderRear AudioSurroundModeNext
AudioTrebleDown AudioTrebleUp AudioVolumeDown AudioVolumeUp AudioVolumeMute MicrophoneToggle MicrophoneVolumeDown
MicrophoneVolumeUp MicrophoneVolumeMute SpeechCorrectionList SpeechInputToggle LaunchApplication1 LaunchApplication2
LaunchCalendar LaunchContacts LaunchMail LaunchMediaPlayer LaunchMusicPlayer LaunchPhone LaunchScreenSaver
LaunchSpreadsheet LaunchWebBrowser LaunchWebCam LaunchWordProcessor BrowserBack BrowserFavorites BrowserForward
BrowserHome BrowserRefresh BrowserSearch BrowserStop AppSwitch Call Camera CameraFocus EndCall GoBack GoHome HeadsetHook
LastNumberRedial Notification MannerMode VoiceDial TV TV3DMode TVAntennaCable TVAudioDescription
TVAudioDescriptionMixDown TVAudioDescriptionMixUp TVContentsMenu TVDataService TVInput TVInputComponent1
TVInputComponent2 TVInputComposite1 TVInputComposite2 TVInputHDMI1 TVInputHDMI2 TVInputHDMI3 TVInputHDMI4 TVInputVGA1
TVMediaContext TVNetwork TVNumberEntry TVPower TVRadioService TVSatellite TVSatelliteBS TVSatelliteCS TVSatelliteToggle
TVTerrestrialAnalog TVTerrestrialDigital TVTimer AVRInput AVRPower STBInput STBPower ColorF0Red ColorF1Green
ColorF2Yellow ColorF3Blue ColorF4Grey ColorF5Brown ClosedCaptionToggle Dimmer DisplaySwap DVR Exit Guide GuideNextDay
GuidePreviousDay Info InstantReplay Link ListProgram LiveContent Lock NavigateIn NavigateNext NavigateOut
NavigatePrevious NextFavoriteChannel NextUserProfile OnDemand Pairing PinPDown PinPMove PinPToggle PinPUp PlaySpeedDown
PlaySpeedReset PlaySpeedUp RandomToggle RcLowBattery RecordSpeedNext RfBypass ScanChannelsToggle ScreenModeNext Settings
SplitScreenToggle Subtitle Teletext VideoModeNext Wink`;

/** Other names for keys: short ones, and those that old browsers report. */
export const KEY_ALIASES = `esc:Escape ⎋:Escape return:Enter cr:Enter ↩:Enter ↵:Enter ⇥:Tab spacebar:Space bs:Backspace
⌫:Backspace del:Delete ⌦:Delete ins:Insert up:ArrowUp ↑:ArrowUp down:ArrowDown ↓:ArrowDown left:ArrowLeft ←:ArrowLeft
right:ArrowRight →:ArrowRight pgup:PageUp pgdn:PageDown pgdown:PageDown caps:CapsLock scroll:ScrollLock apps:ContextMenu
menu:ContextMenu prtsc:PrintScreen break:Pause volumeup:AudioVolumeUp volumedown:AudioVolumeDown
volumemute:AudioVolumeMute medianexttrack:MediaTrackNext mediaprevioustrack:MediaTrackPrevious`;

/** Words for punctuation. A character's first word is the one that we write. */
export const PUNCTUATION_WORDS = `backquote:\` tilde:~ exclamation:! at:@ hash:# dollar:$ percent:% caret:^ ampersand:&
asterisk:* parenleft:( parenright:) minus:- underscore:_ equal:= plus:+ bracketleft:[ bracketright:] braceleft:{
braceright:} backslash:\\ pipe:| semicolon:; colon:: quote:' doublequote:" comma:, period:. less:< greater:> slash:/
question:? backtick:\` star:* dash:- equals:= dot:. add:+ subtract:- multiply:* divide:/ decimal:.`;

export const MODIFIER_WORDS = `mod:mod ctrl:ctrl control:ctrl ⌃:ctrl alt:alt option:alt opt:alt ⌥:alt altgr:altgr
altgraph:altgr shift:shift ⇧:shift meta:meta cmd:meta command:meta win:meta super:meta os:meta ⌘:meta`;

/** The `KeyboardEvent.code` values that are neither key names nor numbered. */
export const CODE_NAMES = `Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash
IntlBackslash IntlRo IntlYen ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight MetaLeft MetaRight NumpadAdd
NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal NumpadEnter NumpadEqual NumpadComma NumpadParenLeft
NumpadParenRight NumpadBackspace NumpadClear NumpadClearEntry NumpadHash NumpadStar Lang1 Lang2 Lang3 Lang4 Lang5
LaunchApp1 LaunchApp2 MediaSelect Sleep`;
