import type { Suspend } from "korou"
import { useCoroutineScope } from "korou/react"
import { type ReactNode, useState } from "react"

interface EditorProps {
  readonly label: string
  readonly action: string
  readonly initial: string
  /** Says whether the text was saved. If not, it stays in the editor. */
  readonly save: (text: string) => Suspend<boolean>
  readonly onClose?: () => void
}

/** A text box that saves by its button, or by Ctrl or ⌘ with Enter. */
export function Editor({ label, action, initial, save, onClose }: EditorProps): ReactNode {
  const scope = useCoroutineScope()
  const [text, setText] = useState(initial)
  const [isSaving, setSaving] = useState(false)
  const canSave = !isSaving && text.trim() !== ""

  function* submit(): Suspend<void> {
    if (!canSave) return
    setSaving(true)
    const isSaved = yield* save(text)
    setSaving(false)
    if (!isSaved) return
    setText("")
    onClose?.()
  }

  return (
    <div className="editor">
      <textarea
        aria-label={label}
        placeholder="Write a note…"
        autoFocus={onClose !== undefined}
        readOnly={isSaving}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (key === "Enter" && (ctrlKey || metaKey)) scope.launch(submit)
          if (key === "Escape") onClose?.()
        }}
      />
      <div className="actions">
        {onClose !== undefined && <button onClick={onClose}>Cancel</button>}
        <button className="primary" disabled={!canSave} onClick={() => scope.launch(submit)}>
          {action}
        </button>
      </div>
    </div>
  )
}
