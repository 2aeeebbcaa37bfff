<script>
  let notes = $state([]);
  let draft = $state('');
  let layout = $state('ru');
  let language = $state('');

  function add() {
    notes.push(draft);
    draft = '';
  }

  function onHotkey({ detail }) {
    // The buttons' shortcuts bubble up to the listener too.
    if (detail.key === 'ctrl+enter') add();
  }
</script>

<hotkey-listener keys="ctrl+enter" onhotkey={onHotkey}>
  <p><label>Type a note, then press <key-cap keys="ctrl+enter"></key-cap> <input id="draft" inputmode="none" bind:value={draft} /></label></p>
  <key-board {layout} size="auto" for="draft" onlayout-change={({ detail }) => (language = detail.name)}></key-board>
  <p class="row">
    <button onclick={add}>Add</button>
    <button data-hotkey="l" onclick={() => (layout = layout === 'ru' ? 'el' : 'ru')}>
      Switch layout <key-cap keys="l"></key-cap>
    </button>
    {#if notes.length}
      <button data-hotkey="g c" onclick={() => (notes = [])}>Clear <key-cap keys="g c"></key-cap></button>
    {/if}
    <output>{language}</output>
  </p>
  <ul>
    {#each notes as note}<li>{note}</li>{/each}
  </ul>
</hotkey-listener>
