export async function formatPlot(..._: unknown[]): Promise<string[]> {
  return []
}
