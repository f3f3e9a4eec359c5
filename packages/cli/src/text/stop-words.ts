// Words that name no topic, beyond the function words that the built-in pipelines drop.
import { ENGLISH_STOP_WORDS } from '@hibana/ml/internal';
import { StopWordsCleaner } from '@hibana/nlp';
import { isoStopLists } from '@hibana/nlp/internal';

/** The long English list of stopwords-iso has words such as "computer", "fire" and "research", so it is not used. */
const ENGLISH = `
able according accordingly across actually ago ain almost alone along already also although altogether always among
amongst amp another anybody anyhow anymore anyone anything anyway anywhere apart apparently appear appeared appears
approximately around aside ask asked asking asks away back bad basically became become becomes becoming began begin
begins begun behind beside besides best better beyond big bit bring bringing brings brought call called calling calls
came certain certainly cheers clearly come comes coming completely consider considered considering currently day days
definitely despite didnt different doesnt done dont due early easily eight either else elsewhere enough entire entirely
especially etc even eventually ever every everybody everyone everything everywhere exactly example except fact fairly
far feel feels felt finally find finding finds first five follow followed following follows former formerly forth found
four furthermore gave generally get gets getting give given gives giving goes going gone gonna good got gotten great
guess half happen happened happens hardly hello hence hereby herein hey however imho immediately include included
includes including indeed instead isnt ive just keep keeping keeps kept kind knew know knowing known knows largely last
later latter least less let lets like likely little long longer look looked looking looks lot lots made mainly make
makes making many may maybe mean means meant meanwhile merely might moreover mostly mrs much must namely near nearly
need needed needs neither never nevertheless new next nine nobody none nothing nowhere obviously often okay one ones
onto others otherwise particular particularly per perhaps please possible possibly pretty probably put puts putting
quite rather really recently regarding regards respectively said saw say saying says second see seeing seem seemed
seems seen sees seven several shall similar simply since six somebody somehow someone something sometimes somewhat
somewhere soon sorry sort still stuff suppose supposed sure take taken takes taking tell telling tells ten thank thanks
thats thereafter thereby therefore therein thereof thing things think thinking thinks third though thought three
throughout thus till time times together told took toward towards tried tries truly try trying twice two typically
unless unlike upon use used uses using usually various via want wanted wanting wants way ways well went whatever
whenever whereas whereby wherein wherever whether whilst whoever whole whose within without wont write writes wrote
yeah year years yes yet youre
thee thou thy thine hath hast doth dost shalt unto tis twas nay whence thence hither thither
http https www com edu org html isbn
`;

/** The list of stopwords-iso has only simplified characters, and few of the words that encyclopaedias lean on. */
const CHINESE = `
一个 一個 一种 一種 一些 一般 一直 一次 之一 之后 之後 之间 之間 之前 以来 以來 以后 以後 以上 以下 以外 其中 其他
这个 這個 这些 這些 这种 這種 这样 這樣 這是 这是 那個 他們 它們 她們 我們 你們 什麼 為了 因為 由於 對於 關於 雖然
然後 並且 並不 并不 還是 還有 沒有 没有 已經 已经 通過 通过 透過 根據 作為 作为 成為 成为 稱為 称为 認為 认为 分為
分为 包括 使用 进行 進行 开始 開始 出现 出現 主要 不同 通常 目前 现在 現在 当时 當時 同时 同時 后来 後來 最后 最後
许多 許多 很多 大多 多数 多數 部分 部份 所有 各种 各種 两个 兩個 三个 三個 第一 第二 第三 可能 能够 能夠 需要 必须
必須 具有 拥有 擁有 属于 屬於 位于 位於 用于 用於 用来 用來 例如 此外 不過 非常 十分 比较 比較 重要 有关 有關 相关
相關 方面 方式 时候 時候 得到 受到 提供 表示 一样 一樣 一定 也是 都是 就是 则是 則是 不是 不能 不会 不會 也有 并非
甚至 仍然 其它 另外 以及 或是 因此 的是 中的 上的 他的 她的 它的 我的 你的 新的 大的 最大 是在 是一 有一 了一 来说 來說
学的 學的 性的 一部 一位 一名 一项 一項 一门 一門 一条 一條
`;

const listed = (words: string): string[] => words.trim().split(/\s+/);

/** The function words of a language. */
export function builtInStopWords(language: string): string[] {
  return StopWordsCleaner.pretrained(`stopwords_${language}`).getStopWords();
}

/** All that the command drops in a language. */
export function commandStopWords(language: string): string[] {
  // Words are cut at apostrophes.
  const all = [...builtInStopWords(language), ...furtherStopWords(language)];
  return all.flatMap((word) => word.split(/['’]/)).filter(Boolean);
}

function furtherStopWords(language: string): string[] {
  if (language === 'en') return listed(ENGLISH);
  const own = isoStopLists()[language];
  // Text in another script often quotes English, and none of its own words can be mistaken for these.
  const isLatin = own.filter((word) => /\p{sc=Latin}/u.test(word)).length > own.length / 2;
  return [...own, ...(isLatin ? [] : ENGLISH_STOP_WORDS), ...(language === 'zh' ? listed(CHINESE) : [])];
}
