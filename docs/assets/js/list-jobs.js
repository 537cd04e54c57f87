// Ask the core for something that it works on a slice at a time.

/**
 * Resolves to the result, or to undefined if it is no longer wanted. Rejects with the core's refusal.
 * @param {import("./engine.js").Engine} engine
 * @param {"read" | "total" | "save"} name
 * @param {object} message
 * @param {(progress: number) => boolean} goOn Told of each slice.
 * @returns {Promise<any>}
 */
export async function runJob(engine, name, message, goOn = () => true) {
  let reply = await engine.ask({ op: "list", do: name, ...message });
  while ("progress" in reply) {
    if (!goOn(reply.progress)) return undefined;
    reply = await engine.ask({ op: "list", do: name, more: true });
  }
  if (reply.error) throw new Error(reply.error);
  return reply;
}
