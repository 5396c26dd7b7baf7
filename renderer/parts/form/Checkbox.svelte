<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    wide?: boolean;
    title?: string;
  }

  let { label, checked = $bindable(), wide, title }: Props = $props();
</script>

<label class="inline" class:wide {title}><input type="checkbox" bind:checked />{label}</label>
