import { brotliDecompressSync, gunzipSync } from "node:zlib";
import {
  type AsyncBuffer,
  type Compressors,
  type DecodedArray,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
} from "hyparquet";
import { compressors, decompressZstd } from "hyparquet-compressors";
import type { Collector } from "../columns/collector.ts";
import type { Entry } from "../columns/layout.ts";
import { plainValue } from "../columns/values.ts";
import { checkBidCount, checkHeld, checkUnpacked } from "../limits.ts";
import { ContentError, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { layoutOfNames } from "./header.ts";

/** A decimal is scaled in floating point, which would give whole wei a fraction in the 17th digit. */
const DECIMAL_DIGITS = 15;

/** These stop at the size that a page declares, which the defaults do not. */
const CODECS: Compressors = {
  ...compressors,
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length }),
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
};

/** Reads one row group at a time, and of that only the columns that are used. */
export async function parseParquet(file: AsyncBuffer, options: BidFileOptions, collector: Collector): Promise<void> {
  const metadata = await parquetMetadataAsync(file).catch(refuse);
  checkBidCount(metadata.row_groups.reduce((rows, group) => rows + Number(group.num_rows), 0));
  const schema = parquetSchema(metadata)
    .children.filter(({ children }) => children.length === 0)
    .map(({ element }) => element);
  const layout = layoutOfNames(
    schema.map(({ name }) => name),
    options,
  );
  const { fields, block, id, coinbaseMarks, sizes, times = [] } = layout;
  const used = [
    ...fields,
    block,
    id,
    ...coinbaseMarks,
    ...(options.slotSize ? sizes : []),
    ...times.map(([, field]) => field),
  ];
  const names = [...new Set(used.flatMap((field) => field?.name ?? []))];
  const readGroup = groupReader(file, metadata, names);

  let firstRow = 0;
  for (const group of metadata.row_groups) {
    const rows = Number(group.num_rows);
    const columns = await readGroup(firstRow, firstRow + rows).catch(refuse);
    let row = 0;
    const entry: Entry = {
      layout,
      at({ name, index }) {
        const value = plainValue(columns.get(name)?.[row]);
        return schema[index].scale && typeof value === "number" ? Number(value.toPrecision(DECIMAL_DIGITS)) : value;
      },
      line: () => firstRow + row + 1,
    };
    for (; row < rows; row++) collector.add(entry);
    firstRow += rows;
    options.onProgress?.(firstRow / Number(metadata.num_rows));
  }
}

function groupReader(file: AsyncBuffer, metadata: FileMetaData, columns: string[]) {
  let [unpacked, unpackedInGroup] = [0, 0];
  const limited = Object.entries(CODECS).map(([codec, decompress]) => [
    codec,
    (input: Uint8Array, length: number) => {
      unpacked += length;
      unpackedInGroup += length;
      checkUnpacked(unpacked, file.byteLength);
      checkHeld("unpacked, a row group", unpackedInGroup);
      // A column of nulls has an empty dictionary, which the LZ4 decoder takes for damage.
      return length === 0 ? new Uint8Array(0) : decompress(input, length);
    },
  ]);
  return async (rowStart: number, rowEnd: number) => {
    unpackedInGroup = 0;
    const values = new Map(columns.map((name) => [name, new Array<unknown>(rowEnd - rowStart)]));
    const onChunk = (chunk: { columnName: string; columnData: DecodedArray; rowStart: number }) => {
      const column = values.get(chunk.columnName) ?? [];
      for (let row = 0; row < chunk.columnData.length; row++)
        column[chunk.rowStart - rowStart + row] = chunk.columnData[row];
    };
    await parquetRead({ file, metadata, columns, rowStart, rowEnd, onChunk, compressors: Object.fromEntries(limited) });
    return values;
  };
}

function refuse(error: Error): never {
  if (error instanceof ContentError) throw error;
  throw new ContentError(
    `the Parquet file cannot be read (${printable(error.message)}). Fetch it again, or export it as CSV.`,
  );
}
