<script>
  let notes = $state([]);
  let draft = $state('');
  let layout = $state('ru');
  let language = $state('');

  function add({ detail }) {
    // The buttons' shortcuts bubble up to the listener too.
    if (detail.key !== 'ctrl+enter') return;
    notes.push(draft);
    draft = '';
  }
</script>

<hotkey-listener keys="ctrl+enter" onhotkey={add}>
  <p><label>Type a note, then press <key-cap keys="ctrl+enter"></key-cap> <input id="draft" bind:value={draft} /></label></p>
  <key-board {layout} for="draft" onlayout-change={({ detail }) => (language = detail.name)}></key-board>
  <p>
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
