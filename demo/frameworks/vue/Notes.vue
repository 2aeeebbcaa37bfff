<script setup>
import { ref } from 'vue';

const notes = ref([]);
const draft = ref('');
const layout = ref('ru');
const language = ref('');

function add() {
  notes.value.push(draft.value);
  draft.value = '';
}
</script>

<template>
  <hotkey-listener keys="ctrl+enter" @keydown:ctrl+enter="add">
    <p>
      <label
        >Type a note, then press <key-cap keys="ctrl+enter" /> <input id="draft" inputmode="none" v-model="draft"
      /></label>
    </p>
    <key-board :layout="layout" size="auto" for="draft" @layout-change="language = $event.detail.name" />
    <p class="row">
      <button @click="add">Add</button>
      <button data-hotkey="l" @click="layout = layout === 'ru' ? 'el' : 'ru'">
        Switch layout <key-cap keys="l" />
      </button>
      <button v-if="notes.length" data-hotkey="g c" @click="notes = []">Clear <key-cap keys="g c" /></button>
      <output>{{ language }}</output>
    </p>
    <ul>
      <li v-for="(note, index) in notes" :key="index">{{ note }}</li>
    </ul>
  </hotkey-listener>
</template>
