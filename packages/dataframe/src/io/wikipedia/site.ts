import { elementText, unescapeXml } from './xml-text.js';

/** What the head of a dump says of its wiki. Plain data. */
export interface Site {
  /** A page's address, less its id. */
  readonly urlPrefix?: string;
  /** In lower case, for old dumps whose pages do not state their namespace. */
  readonly namespaces: readonly string[];
  /** In lower case: those of files and categories, whose links are not part of the text. */
  readonly hiddenNamespaces: readonly string[];
}

const FILE_AND_CATEGORY_KEYS = ['6', '14'];
/** Every wiki takes the English names. The others are common second names, which no dump lists. */
const HIDDEN_EVERYWHERE = `file image category bild imagen imagem immagine afbeelding grafika изображение
  文件 檔案 档案 图像 圖像 图片 圖片 分类 分類 画像 ファイル カテゴリ`.split(/\s+/);
const ENGLISH_NAMESPACES = 'talk user wikipedia file image mediawiki template help category portal'.split(
  ' ',
);

function urlPrefixOf(head: string): string | undefined {
  const base = elementText(head, 'base')?.trim();
  if (base) {
    const script = /^.*?\/(?:wiki(?=\/)|index\.php)/.exec(base)?.[0] ?? base.slice(0, base.lastIndexOf('/'));
    return `${script}?curid=`;
  }
  const language = /\sxml:lang=["']([a-z-]{2,20})["']/.exec(head)?.[1];
  return language && `https://${language}.wikipedia.org/wiki?curid=`;
}

/** `head` is what comes before the first page. */
export function siteOf(head: string): Site {
  const listed = [...head.matchAll(/<namespace\s([^<>]*)>([^<>]*)<\/namespace>/g)].map(
    ([, attributes, name]) => ({
      key: /key=["'](-?\d+)/.exec(attributes)?.[1] ?? '',
      name: unescapeXml(name).trim().toLowerCase(),
    }),
  );
  const hidden = listed.filter(({ key }) => FILE_AND_CATEGORY_KEYS.includes(key));
  return {
    urlPrefix: urlPrefixOf(head),
    namespaces: listed.length > 0 ? listed.map(({ name }) => name) : ENGLISH_NAMESPACES,
    hiddenNamespaces: [...HIDDEN_EVERYWHERE, ...hidden.map(({ name }) => name)],
  };
}
