// The rest of the UI Events names: keys for media, TVs, phones and input methods, and those of old workstations.
// A `RARE_` list goes on from its namesake in `vocabulary.ts`.

export const RARE_KEY_NAMES = `Fn Clear Help SymbolLock FnLock Hyper Symbol Copy CrSel Cut EraseEof ExSel Paste Redo
Undo Accept Again Attn Cancel Execute Find Play Props Select ZoomIn ZoomOut ZoomToggle BrightnessDown BrightnessUp Eject
LogOff Power PowerOff Hibernate Standby WakeUp AllCandidates Alphanumeric CodeInput Compose Convert FinalMode GroupFirst
GroupLast GroupNext GroupPrevious ModeChange NextCandidate NonConvert PreviousCandidate Process SingleCandidate
HangulMode HanjaMode JunjaMode KanaMode KanjiMode Eisu Hankaku Hiragana HiraganaKatakana Katakana Romaji Zenkaku
ZenkakuHankaku ChannelDown ChannelUp Close MailForward MailReply MailSend New Open Print Save SpellCheck Key11 Key12
MediaApps MediaAudioTrack MediaClose MediaFastForward MediaLast MediaPause MediaPlay MediaPlayPause MediaRecord
MediaRewind MediaSkipBackward MediaSkipForward MediaStepBackward MediaStepForward MediaStop MediaTopMenu MediaTrackNext
MediaTrackPrevious AudioBalanceLeft AudioBalanceRight AudioBassBoostDown AudioBassBoostToggle AudioBassBoostUp
AudioFaderFront AudioFaderRear AudioSurroundModeNext AudioTrebleDown AudioTrebleUp AudioVolumeDown AudioVolumeUp
AudioVolumeMute MicrophoneToggle MicrophoneVolumeDown MicrophoneVolumeUp MicrophoneVolumeMute SpeechCorrectionList
SpeechInputToggle LaunchApplication1 LaunchApplication2 LaunchCalendar LaunchContacts LaunchMail LaunchMediaPlayer
LaunchMusicPlayer LaunchPhone LaunchScreenSaver LaunchSpreadsheet LaunchWebBrowser LaunchWebCam LaunchWordProcessor
BrowserBack BrowserFavorites BrowserForward BrowserHome BrowserRefresh BrowserSearch BrowserStop AppSwitch Call Camera
CameraFocus EndCall GoBack GoHome HeadsetHook LastNumberRedial Notification MannerMode VoiceDial TV TV3DMode
TVAntennaCable TVAudioDescription TVAudioDescriptionMixDown TVAudioDescriptionMixUp TVContentsMenu TVDataService TVInput
TVInputComponent1 TVInputComponent2 TVInputComposite1 TVInputComposite2 TVInputHDMI1 TVInputHDMI2 TVInputHDMI3
TVInputHDMI4 TVInputVGA1 TVMediaContext TVNetwork TVNumberEntry TVPower TVRadioService TVSatellite TVSatelliteBS
TVSatelliteCS TVSatelliteToggle TVTerrestrialAnalog TVTerrestrialDigital TVTimer AVRInput AVRPower STBInput STBPower
ColorF0Red ColorF1Green ColorF2Yellow ColorF3Blue ColorF4Grey ColorF5Brown ClosedCaptionToggle Dimmer DisplaySwap DVR
Exit Guide GuideNextDay GuidePreviousDay Info InstantReplay Link ListProgram LiveContent Lock NavigateIn NavigateNext
NavigateOut NavigatePrevious NextFavoriteChannel NextUserProfile OnDemand Pairing PinPDown PinPMove PinPToggle PinPUp
PlaySpeedDown PlaySpeedReset PlaySpeedUp RandomToggle RcLowBattery RecordSpeedNext RfBypass ScanChannelsToggle
ScreenModeNext Settings SplitScreenToggle Subtitle Teletext VideoModeNext Wink Soft1 Soft2 Soft3 Soft4 FavoriteClear0
FavoriteClear1 FavoriteClear2 FavoriteClear3 FavoriteRecall0 FavoriteRecall1 FavoriteRecall2 FavoriteRecall3
FavoriteStore0 FavoriteStore1 FavoriteStore2 FavoriteStore3`;

export const RARE_KEY_ALIASES = `volumeup:AudioVolumeUp volumedown:AudioVolumeDown volumemute:AudioVolumeMute
medianexttrack:MediaTrackNext mediaprevioustrack:MediaTrackPrevious cr:Enter bs:Backspace prtsc:PrintScreen break:Pause
⎋:Escape ↩:Enter ↵:Enter ⇥:Tab ⌫:Backspace ⌦:Delete ↑:ArrowUp ↓:ArrowDown ←:ArrowLeft →:ArrowRight
pgdown:PageDown caps:CapsLock backtick:\` star:* dash:- equals:= dot:.`;

export const RARE_MODIFIER_WORDS = '⌃:ctrl ⌥:alt ⇧:shift ⌘:meta';

/** `KeyboardEvent.code` values that are neither key names nor numbered. */
export const CODE_NAMES = `Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash
IntlBackslash IntlRo IntlYen ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight MetaLeft MetaRight NumpadAdd
NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal NumpadEnter NumpadEqual NumpadComma NumpadParenLeft
NumpadParenRight NumpadBackspace NumpadClear NumpadClearEntry NumpadHash NumpadStar Lang1 Lang2 Lang3 Lang4 Lang5
LaunchApp1 LaunchApp2 MediaSelect Sleep NumpadMemoryAdd NumpadMemoryClear NumpadMemoryRecall NumpadMemoryStore
NumpadMemorySubtract Super Turbo Abort Resume Suspend Unidentified`;

/** The number pad as VS Code names it, and then as hotkeys-js does. */
export const CODE_ALIASES = `numpad_add:NumpadAdd numpad_subtract:NumpadSubtract numpad_multiply:NumpadMultiply
numpad_divide:NumpadDivide numpad_decimal:NumpadDecimal numpad_separator:NumpadComma
num_0:Numpad0 num_1:Numpad1 num_2:Numpad2 num_3:Numpad3 num_4:Numpad4 num_5:Numpad5 num_6:Numpad6 num_7:Numpad7
num_8:Numpad8 num_9:Numpad9 num_add:NumpadAdd num_subtract:NumpadSubtract num_multiply:NumpadMultiply
num_divide:NumpadDivide num_decimal:NumpadDecimal num_enter:NumpadEnter`;
