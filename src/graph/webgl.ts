let answer: boolean | undefined;

export function hasWebGl2(): boolean {
  if (answer === undefined) {
    const gl = document.createElement('canvas').getContext('webgl2');
    answer = gl !== null;
    // Browsers allow only a few contexts at a time.
    gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }
  return answer;
}
